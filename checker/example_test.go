package checker_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"time"

	"incl/automaton"
	"incl/automaton/hoa"
	"incl/automaton/input"
	"incl/checker"
)

// Read a model, build a property, and walk the counterexample.
func Example() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	model, err := input.ReadFile(ctx, "../testdata/lock-unfair.hoa")
	if err != nil {
		log.Panic(err)
	}
	property, err := automaton.NewBuilder().Initial("served").Accepting("served").
		Edge("served", "!waits1 | in1", "served").Edge("served", "waits1 & !in1", "owed").
		Edge("owed", "in1", "served").Edge("owed", "!in1", "owed").Build()
	if err != nil {
		log.Panic(err)
	}
	result, err := checker.Included(ctx, model, property)
	if err != nil {
		log.Panic(err)
	}
	for _, letter := range result.Counterexample.Word.Cycle {
		fmt.Println("again and again:", letter)
	}
	// Output:
	// again and again: waits1 & !in1 & !in2
	// again and again: waits1 & !in1 & in2
}

func ExampleCounterexample_Trace() {
	ctx := context.Background()
	client, _ := input.ReadFile(ctx, "../testdata/retry.ba")
	property, _ := input.ReadFile(ctx, "../testdata/acknowledged.ba")
	result, err := checker.Included(ctx, client, property)
	if err != nil {
		log.Panic(err)
	}
	trace, _ := result.Counterexample.Trace(ctx)
	for _, step := range trace.Steps {
		fmt.Println(step.Left, step.Right, step.Letter)
	}
	// Output:
	// [[ready]] [[waiting]] send
	// [[sent]] [[waiting]] lose
}

// A counter has no bound, so nobody could build its states. It can still be shown to never reset.
func ExampleSystemIncluded() {
	counter := checker.System[int]{
		Initial: []int{0},
		Successors: func(n int) []checker.Transition[int] {
			return []checker.Transition[int]{
				{Label: "up", To: n + 1, Accepting: true},
				{Label: "reset", To: 0, Accepting: true},
				{Label: "down", To: max(n-1, 0), Accepting: n > 2},
			}
		},
	}
	resetsRecur, _ := automaton.NewSymbolBuilder().Initial("q").
		AcceptingEdge("q", "reset", "q").Edge("q", "up", "q").Edge("q", "down", "q").Build()
	result, err := checker.SystemIncluded(context.Background(), counter, resetsRecur)
	if err != nil {
		log.Panic(err)
	}
	fmt.Println(result.Counterexample.Word)
	// Output: cycle{up; down}
}

func ExampleComplement() {
	ctx := context.Background()
	infinitelyOften, _ := automaton.NewBuilder().Initial("q").AcceptingEdge("q", "a", "q").Edge("q", "!a", "q").Build()
	finitelyOften, _, err := checker.Complement(ctx, infinitelyOften)
	if err != nil {
		log.Panic(err)
	}
	_ = hoa.Write(ctx, os.Stdout, finitelyOften)
	// Output:
	// HOA: v1
	// States: 2
	// Start: 0
	// AP: 1 "a"
	// acc-name: Buchi
	// Acceptance: 1 Inf(0)
	// properties: trans-labels explicit-labels state-acc
	// --BODY--
	// State: 0
	// [t] 0
	// [t] 1
	// State: 1 {0}
	// [!0] 1
	// --END--
}

func ExampleExplain() {
	ctx := context.Background()
	a, _ := input.ReadFile(ctx, "../testdata/elevator.hoa")
	x, err := checker.Explain(ctx, a)
	if err != nil {
		log.Panic(err)
	}
	fmt.Println(x.Classes[0], "with rank bound", x.RankBound)
	// Output: elevator with rank bound 3
}
