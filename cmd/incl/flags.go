package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/pflag"

	"incl/checker"
)

// A request is a command line, checked.
type request struct {
	command  *command
	operands []string

	engine, bounds, format string
	timeout                time.Duration
	maxMemory              uint64
	jobs                   int
	output, draw           string

	json, stats, trace, quiet, help, version       bool
	noReduce, reduce, deelevate, semiDeterministic bool
}

var boundNames = map[string]checker.Bounds{"elevator": checker.Elevator, "outer": checker.Outer, "inner": checker.Inner, "none": 0}

func (r *request) flagSet() *pflag.FlagSet {
	f := pflag.NewFlagSet("incl", pflag.ContinueOnError)
	f.SetOutput(io.Discard)
	f.SortFlags = false
	f.BoolVar(&r.trace, "trace", false, "show the counterexample step by step")
	f.StringVar(&r.draw, "draw", "", "draw to `FILE`: .dot, .svg, or any format of Graphviz")
	f.StringVar(&r.format, "to", "", "write in `FORMAT`: hoa, ba or dot (default: as the input)")
	f.BoolVar(&r.reduce, "reduce", false, "remove and merge states and edges by simulation")
	f.BoolVar(&r.deelevate, "deelevate", false, "make every accepting component terminal")
	f.BoolVar(&r.semiDeterministic, "semi-deterministic", false, "make an elevator automaton deterministic in the limit")
	f.BoolVar(&r.noReduce, "no-reduce", false, "print what was generated, less its useless states")
	f.BoolVar(&r.json, "json", false, "print one JSON object a line")
	f.BoolVar(&r.stats, "stats", false, "print sizes, time and memory on standard error")
	f.StringVar(&r.engine, "engine", "auto", "decide by `ENGINE`: auto, or rank for the rank-based search alone")
	f.StringVar(&r.bounds, "bounds", "elevator,outer,inner", "use the rank bounds in `LIST`, or none")
	f.Func("timeout", "give up on an automaton after `TIME`, such as 30s", r.setTimeout)
	f.Func("max-memory", "give up beyond `SIZE`, such as 2GiB (default: 3/4 of what there is)", r.setMaxMemory)
	f.IntVarP(&r.jobs, "jobs", "j", runtime.GOMAXPROCS(0), "use `N` threads; with 1 the output is always the same")
	f.StringVarP(&r.output, "output", "o", "", "write to `FILE`, which only a whole result replaces")
	f.BoolVarP(&r.quiet, "quiet", "q", false, "print nothing on standard output")
	f.BoolVarP(&r.help, "help", "h", false, "print this help")
	f.BoolVar(&r.version, "version", false, "print the version")
	return f
}

func (r *request) setTimeout(text string) (err error) {
	if _, bare := strconv.ParseFloat(text, 64); bare == nil {
		text += "s"
	}
	if r.timeout, err = time.ParseDuration(text); err != nil || r.timeout < 0 {
		return errors.New("expected a time such as 30s or 5m")
	}
	return nil
}

func (r *request) setMaxMemory(text string) (err error) {
	r.maxMemory, err = parseSize(text)
	return err
}

func parseArguments(args []string) (*request, error) {
	r := &request{command: commands[0]}
	flags := r.flagSet()
	err := flags.Parse(args)
	r.operands = flags.Args()
	for _, c := range commands[1:] {
		if flags.Arg(0) == c.name {
			r.command, r.operands = c, r.operands[1:]
		}
	}
	if unknown := (*pflag.NotExistError)(nil); errors.As(err, &unknown) {
		var names []string
		flags.VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		typed := unknown.GetSpecifiedName()
		if group := unknown.GetSpecifiedShortnames(); group != "" {
			typed, _, _ = strings.Cut(group, "=")
		}
		err = fmt.Errorf("%w%s", err, suggestion("--"+typed, names))
	}
	if err == nil && !r.help && !r.version {
		err = r.validate(flags)
	}
	if err != nil {
		return nil, usageError{err.Error(), r.command}
	}
	return r, nil
}

func (r *request) validate(flags *pflag.FlagSet) (err error) {
	if err = r.validateOperands(); err != nil {
		return err
	}
	flags.Visit(func(f *pflag.Flag) {
		if !r.command.takes(f.Name) {
			err = fmt.Errorf("--%s does not apply to '%s'", f.Name, r.command.usage())
		}
	})
	if r.jobs < 1 {
		err = errors.New("--jobs must be at least 1")
	}
	errs := []error{err, oneOf("--engine", r.engine, "auto", "rank")}
	if r.format != "" {
		errs = append(errs, oneOf("--to", r.format, "hoa", "ba", "dot"))
	}
	for name := range strings.SplitSeq(r.bounds, ",") {
		if r.bounds != "none" {
			errs = append(errs, oneOf("--bounds", name, "elevator", "outer", "inner"))
		}
	}
	if i := slices.IndexFunc(errs, func(err error) bool { return err != nil }); i >= 0 {
		return errs[i]
	}
	return nil
}

func (r *request) validateOperands() error {
	if r.command.name == "" && len(r.operands) > 0 {
		var names []string
		for _, c := range commands[1:] {
			names = append(names, c.name)
		}
		first := r.operands[0]
		if _, err := os.Stat(first); err != nil && !strings.ContainsAny(first, `./\`) && suggestion(first, names) != "" {
			return fmt.Errorf("%q is neither a command nor a file%s", first, suggestion(first, names))
		}
	}
	if len(r.operands) != len(r.command.operands) {
		return fmt.Errorf("usage: %s", r.command.usage())
	}
	if slices.Equal(r.operands, []string{"-", "-"}) {
		return errors.New("standard input can be read only once")
	}
	return nil
}

func oneOf(flag, value string, choices ...string) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("%s takes %s, not %q%s", flag, strings.Join(choices, ", "), value, suggestion(value, choices))
}

// suggestion returns a clause that names the choice which was probably meant, if there is one.
func suggestion(typed string, choices []string) string {
	typed = strings.ToLower(typed)
	best, distance := "", min(3, len(strings.TrimLeft(typed, "-")))
	for _, choice := range choices {
		d := levenshtein.ComputeDistance(typed, choice)
		if len(typed) > 3 && (strings.HasPrefix(typed, choice) || strings.HasPrefix(choice, typed)) {
			d = min(d, 1)
		}
		if d < distance {
			best, distance = choice, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}

func (r *request) checkerOptions() []checker.Option {
	var bounds checker.Bounds
	for name := range strings.SplitSeq(r.bounds, ",") {
		bounds |= boundNames[name]
	}
	options := []checker.Option{checker.WithBounds(bounds), checker.WithJobs(r.jobs)}
	if r.engine == "rank" {
		options = append(options, checker.WithEngine(checker.Rank))
	}
	if r.noReduce {
		options = append(options, checker.WithoutReduction())
	}
	return options
}
