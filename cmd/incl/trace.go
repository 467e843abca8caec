package main

import (
	"fmt"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"incl/checker"
)

// sides names the automaton that accepts a counterexample and the one that rejects it. A question
// about one automaton has only one of them.
type sides struct{ left, right string }

type traceJSON struct {
	Steps        []stepJSON `json:"steps"`
	Loop         int        `json:"loop"`
	RightRepeats bool       `json:"right_repeats"`
	RightDies    *int       `json:"right_dies"`
}

type stepJSON struct {
	Letter string   `json:"letter"`
	Left   []string `json:"left"`
	Right  []string `json:"right"`
}

func newTraceJSON(t checker.Trace) traceJSON {
	result := traceJSON{Loop: t.Loop, RightRepeats: t.RightRepeats}
	if t.RightDies >= 0 {
		result.RightDies = &t.RightDies
	}
	for _, step := range t.Steps {
		result.Steps = append(result.Steps, stepJSON{step.Letter.String(), step.Left, step.Right})
	}
	return result
}

func traceTable(t checker.Trace, sides sides) string {
	rows := [][]string{{"", "step", sides.left + " is in", sides.right + " can be in", "letter"}}
	for i, step := range t.Steps {
		marker := ""
		if i >= t.Loop {
			marker = "cycle"
		}
		rows = append(rows, []string{marker, strconv.Itoa(i), listNames(step.Left, " & "), listNames(step.Right, ", "), oneLine(step.Letter.String())})
	}
	for i, row := range rows {
		if sides.left == "" {
			rows[i] = append(row[:2], row[3:]...)
		} else if sides.right == "" {
			rows[i] = append(row[:3], row[4:]...)
		}
	}
	return table(rows) + "\n" + traceEnding(t, sides) + "\n"
}

func traceEnding(t checker.Trace, sides sides) string {
	ending := fmt.Sprintf("After step %d the word goes on at step %d.", len(t.Steps)-1, t.Loop)
	switch {
	case sides.right == "":
		return ending
	case len(t.Steps[0].Right) == 0:
		return ending + "\n" + sides.right + " has no initial state."
	case t.RightDies >= 0:
		return ending + fmt.Sprintf("\nThe last run of %s dies at step %d: it has no edge for that letter.", sides.right, t.RightDies)
	case !t.RightRepeats:
		return ending + fmt.Sprintf("\nThe states of %s go on changing, but each of its runs dies or stops accepting.", sides.right)
	}
	return ending + fmt.Sprintf("\n%s can read the word forever, but each of its runs stops accepting.", sides.right)
}

func table(rows [][]string) string {
	var text strings.Builder
	w := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		_, _ = fmt.Fprintln(w, strings.Join(row, "\t"))
	}
	_ = w.Flush() // a strings.Builder cannot fail
	return text.String()
}

func listNames(names []string, separator string) string {
	const most = 6
	if len(names) == 0 {
		return "-"
	}
	var shown []string
	for _, name := range names[:min(most, len(names))] {
		shown = append(shown, oneLine(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, separator), len(names)-most)
	}
	return strings.Join(shown, separator)
}

// oneLine keeps users' text from breaking a table or steering the terminal.
func oneLine(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}
