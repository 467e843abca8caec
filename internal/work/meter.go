// Package work lets long computations be cancelled, budgeted and raced without threading errors
// through their inner loops. A computation reports its effort to a Meter, which unwinds it when it
// must stop. Budgets count effort and not time, so that results repeat.
package work

import (
	"context"
	"fmt"
	"math"
	"runtime/debug"
)

// interval is the effort between two looks at the context. A unit is about one edge visited.
const interval = 1 << 15

// An Observer hears what a computation is doing. It may be called from several goroutines.
type Observer func(phase string, macrostates int)

// A Meter counts the effort of one goroutine.
type Meter struct {
	// Phase and Macrostates are passed to the observer.
	Phase       string
	Macrostates int

	ctx      context.Context
	observer Observer
	pause    func()
	spent    int64
	next     int64
	limit    int64
}

type (
	abort      struct{ err error }
	overBudget struct{}
)

// Do runs f under ctx. It returns the cause of a cancellation, or the error given to Fail.
func Do[T any](ctx context.Context, observer Observer, f func(*Meter) T) (result T, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = cause.err
		default:
			err = fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())
		}
	}()
	if ctx.Err() != nil {
		return result, context.Cause(ctx)
	}
	return f(&Meter{ctx: ctx, observer: observer, next: interval, limit: math.MaxInt64}), nil
}

// Unlimited returns a meter that only its own budgets stop.
func Unlimited() *Meter {
	return &Meter{ctx: context.Background(), next: interval, limit: math.MaxInt64}
}

// Fail ends the enclosing Do with err.
func Fail(err error) { panic(abort{err}) }

// Spend records effort. It may not return, so call it only where shared data is consistent.
func (m *Meter) Spend(units int) {
	m.spent += int64(units)
	if m.spent >= m.next {
		m.checkpoint()
	}
}

// Spent returns the effort so far.
func (m *Meter) Spent() int64 { return m.spent }

func (m *Meter) checkpoint() {
	if m.spent >= m.limit {
		panic(overBudget{})
	}
	m.next = min(m.spent+interval, m.limit)
	if m.observer != nil {
		m.observer(m.Phase, m.Macrostates)
	}
	if m.pause != nil {
		m.pause()
	}
	if m.ctx.Err() != nil {
		Fail(context.Cause(m.ctx))
	}
}

// Within runs f and reports whether it finished before it had spent the budget.
func (m *Meter) Within(budget int64, f func()) (finished bool) {
	outer := m.limit
	m.limit = m.spent + min(budget, outer-m.spent)
	m.next = min(m.next, m.limit)
	defer func() {
		m.limit = outer
		if finished {
			return
		}
		switch cause := recover(); cause.(type) {
		case nil:
		case overBudget:
			if m.spent >= outer {
				panic(cause)
			}
		default:
			panic(cause)
		}
	}()
	f()
	return true
}
