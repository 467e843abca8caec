package checker_test

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"incl/automaton"
	"incl/automaton/ba"
	"incl/automaton/hoa"
	"incl/automaton/input"
	"incl/checker"
)

func addSeeds(f *testing.F, pattern string, more ...string) {
	f.Helper()
	paths, err := filepath.Glob(filepath.Join("..", "testdata", pattern))
	if err != nil || len(paths) == 0 {
		f.Fatalf("no seeds for %s: %v", pattern, err)
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(content))
	}
	for _, seed := range more {
		f.Add(seed)
	}
}

// proceed reports whether there was no error. Bad input and a slow check are fine, but nothing else is.
func proceed(t *testing.T, err error) bool {
	t.Helper()
	if bad := (*automaton.InputError)(nil); err != nil && !errors.As(err, &bad) && !errors.Is(err, context.DeadlineExceeded) {
		t.Fatal(err)
	}
	return err == nil
}

// roundTrip checks that whatever is read is written and read again to the same language.
func roundTrip(t *testing.T, text string) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	for a, err := range input.ReadAll(ctx, "fuzz", strings.NewReader(text)) {
		if !proceed(t, err) {
			continue
		}
		var written strings.Builder
		write := map[bool]func(context.Context, io.Writer, *automaton.Automaton) error{true: ba.Write, false: hoa.Write}[a.Symbolic()]
		if !proceed(t, write(ctx, &written, a)) {
			continue
		}
		b, err := input.Read(t.Context(), "written", strings.NewReader(written.String()))
		if err != nil {
			t.Fatalf("%v\n%s", err, &written)
		}
		if result, err := checker.Equivalent(ctx, a, b, checker.WithJobs(1)); proceed(t, err) && !result.Holds {
			t.Fatalf("%v tells it from what was written:\n%s", result.Counterexample.Word, &written)
		}
	}
}

func FuzzHOA(f *testing.F) {
	addSeeds(f, "*.hoa",
		`HOA: v1 Start: 0&1 AP: 1 "a\"" Alias: @x !0 Acceptance: 1 Fin(0) --BODY-- State: 0 [@x] 0&1 {0} [t] 1 State: 1 1 1 --END--`,
		`x /* a /* b */ */`+"\n"+`HOA: v1 --ABORT-- HOA: v1 Start: 0 Acceptance: 3 (Fin(!0)|Inf(1))&Inf(2) --BODY-- State: 0 {2} 0 {1} --END--`)
	f.Fuzz(roundTrip)
}

func FuzzBA(f *testing.F) {
	addSeeds(f, "*.ba", "a,p->q\nb,q->p\n", "[a->b]\r\nx y, [a->b]->[c,d] \r\nx,[c,d]->[c,d]\r\n[c,d]", "p\nq\n")
	f.Fuzz(roundTrip)
}

// A word is written again as the counterexample to the emptiness of an automaton that reads its letters.
func FuzzWord(f *testing.F) {
	for _, seed := range []string{"cycle{1}", `a & !b; cycle{!a & "x\"y" | (b && 0); true}`, `cycle; "é"; cycle {a}`} {
		f.Add(seed)
	}
	everything, err := automaton.NewBuilder().Initial("q").AcceptingEdge("q", "1", "q").Build()
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		_, err := checker.Accepts(ctx, everything, text)
		proceed(t, err)
		for _, b := range []*automaton.Builder{automaton.NewBuilder(), automaton.NewSymbolBuilder()} {
			a, err := b.Initial("q").AcceptingEdge("q", text, "q").Build()
			if !proceed(t, err) {
				continue
			}
			if result, err := checker.Empty(ctx, a); proceed(t, err) && !result.Holds {
				word := result.Counterexample.Word.String()
				if accepted, err := checker.Accepts(t.Context(), a, word); err != nil || !accepted {
					t.Fatalf("%s does not read back (%v)", word, err)
				}
			}
		}
	})
}
