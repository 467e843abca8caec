package main

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

const (
	progressDelay   = time.Second
	progressRefresh = 200 * time.Millisecond
	eraseLine       = "\r\x1b[K"
)

// progress keeps one line on a terminal's standard error up to date, once a run has taken a while.
type progress struct {
	mutex   sync.Mutex
	started time.Time
	timer   *time.Timer
	shown   bool
	stopped bool

	phase       string
	macrostates int
	done, total int
}

func newProgress(quiet bool) *progress {
	p := &progress{started: time.Now()}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if !quiet && isTerminal(os.Stderr) {
		p.timer = time.AfterFunc(progressDelay, p.draw)
	}
	return p
}

// observe follows whichever of a check's searches is further on.
func (p *progress) observe(phase string, macrostates int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if macrostates >= p.macrostates && phase != "" {
		p.phase, p.macrostates = phase, macrostates
	}
}

func (p *progress) begin(phase string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.phase, p.macrostates = phase, 0
}

func (p *progress) macrostatesSoFar() int {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.macrostates
}

func (p *progress) count(done, total int) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.done, p.total = done, total
}

func (p *progress) line() string {
	elapsed := time.Since(p.started).Truncate(time.Second)
	if p.total > 0 {
		const width = 30
		filled := width * p.done / p.total
		return fmt.Sprintf("[%s%s] %d/%d, %v", strings.Repeat("#", filled), strings.Repeat(".", width-filled), p.done, p.total, elapsed)
	}
	return fmt.Sprintf("%s: %d macrostates, %s, %v", p.phase, p.macrostates, formatSize(memoryInUse()), elapsed)
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.stopped {
		return
	}
	line := p.line()
	if width, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && width > 0 && len(line) >= width {
		line = line[:width-1]
	}
	_, _ = os.Stderr.WriteString(eraseLine + line)
	p.shown = true
	p.timer.Reset(progressRefresh)
}

// above takes the line away while other text is printed.
func (p *progress) above(printText func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.shown {
		_, _ = os.Stderr.WriteString(eraseLine)
		p.shown = false
	}
	printText()
}

func (p *progress) stop() { p.above(func() { p.stopped = true }) }
