// Command incl decides whether one automaton on infinite words accepts only words that another
// accepts, and prints a counterexample if not. Run "incl --help" for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
)

// An exitCode is what scripts read.
type exitCode int

const (
	exitYes   exitCode = 0
	exitNo    exitCode = 1
	exitError exitCode = 2
	exitLimit exitCode = 3
)

// worse returns the code that a run with both outcomes ends with.
func worse(a, b exitCode) exitCode {
	order := []exitCode{exitYes, exitNo, exitLimit, exitError}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

func main() { os.Exit(int(run(os.Args[1:]))) }

func run(args []string) exitCode {
	request, err := parseArguments(args)
	if err != nil {
		complain(os.Stderr, err)
		return exitError
	}
	switch {
	case request.help:
		return printOnly(helpText(request.command))
	case request.version:
		return printOnly("incl " + version() + "\n")
	}
	s, err := newSession(request)
	if err != nil {
		complain(os.Stderr, err)
		return exitError
	}
	request.command.run(s)
	return s.close()
}

func printOnly(text string) exitCode {
	if _, err := io.WriteString(os.Stdout, text); err != nil {
		complain(os.Stderr, err)
		return exitError
	}
	return exitYes
}

// A usageError ends with a pointer to the help.
type usageError struct {
	cause   string
	command *command
}

func (e usageError) Error() string { return e.cause }

func complain(w io.Writer, err error) {
	text := fmt.Sprintf("incl: %v\n", err)
	if usage := (usageError{}); errors.As(err, &usage) {
		text += fmt.Sprintf("Run '%s --help' for usage.\n", usage.command.invocation())
	}
	_, _ = io.WriteString(w, text)
}
