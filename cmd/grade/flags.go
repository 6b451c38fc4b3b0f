package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lrgrade/grader"
)

const defaultOut = "reports"

// rubricFlag is the path given to --rubric.
type rubricFlag string

func (r *rubricFlag) addTo(cmd *cobra.Command) {
	cmd.Flags().StringVarP((*string)(r), "rubric", "r", "", "the exam's TOML `file`; if it is not there, it is looked for in rubrics/")
	must(cmd.MarkFlagFilename("rubric", "toml"))
}

// load reads the rubric and prints its warnings.
func (r rubricFlag) load(cmd *cobra.Command) (*grader.Exam, error) {
	path := string(r)
	if path == "" {
		return nil, wrongCallf("name the exam with --rubric FILE, or start one with 'grade init'")
	}
	if isMissing(path) && !filepath.IsAbs(path) {
		if path = filepath.Join("rubrics", path); isMissing(path) {
			return nil, fmt.Errorf("there is no rubric %s, here or in rubrics/; check the name, or start one with 'grade init'", r)
		}
	}
	exam, err := grader.Load(path)
	if err != nil {
		return nil, err
	}
	warn(cmd, exam.Warnings())
	return exam, nil
}

func isMissing(path string) bool {
	_, err := os.Stat(path)
	return errors.Is(err, fs.ErrNotExist)
}

// classFlags are the flags of every command that grades a class.
type classFlags struct {
	rubric    rubricFlag
	class     grader.Class
	decisions []string
	quiet     bool
}

func (f *classFlags) addTo(cmd *cobra.Command) {
	f.rubric.addTo(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.class.Roster, "roster", "", "a CSV or xlsx `file` of the expected students: adds names, and lists the absent")
	flags.BoolVar(&f.class.Paper, "paper", false, "the scripts are on paper: --roster gives the students, and submissions are optional")
	flags.StringArrayVar(&f.decisions, "decisions", nil, "the `file` of people's decisions (default: NAME.decisions.toml beside the rubric); repeat it to put several together")
	flags.IntVarP(&f.class.Workers, "jobs", "j", 0, "grade `N` students at once (default: one for each core)")
	flags.BoolVarP(&f.quiet, "quiet", "q", false, "print only warnings and errors")
	flags.SortFlags = false
}

func (f *classFlags) addOutTo(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&f.class.Reports, "out", "o", defaultOut, "the `folder` of the reports")
	must(cmd.MarkFlagDirname("out"))
}

func (f *classFlags) load(cmd *cobra.Command, paths []string) (*grader.Exam, grader.Class, error) {
	class := f.class
	switch {
	case class.Paper && class.Roster == "" && len(paths) == 0:
		return nil, class, wrongCallf("--paper needs the list of the students: name it with --roster FILE")
	case f.rubric != "" && len(paths) == 0 && !class.Paper:
		return nil, class, wrongCallf("name the submissions: a folder, a zip or some files; for scripts on paper, give --paper and --roster")
	case class.Workers < 0:
		return nil, class, wrongCallf("--jobs must be 1 or more")
	}
	exam, err := f.rubric.load(cmd)
	if err != nil {
		return nil, class, err
	}
	if len(f.decisions) > 0 {
		class.Decisions, class.MoreDecisions = f.decisions[0], f.decisions[1:]
	}
	for i, path := range f.decisions {
		// Review creates the first file; any other name is likely a slip.
		isCreated := i == 0 && cmd.Name() == "review"
		if !isCreated && path != "" && isMissing(path) {
			warn(cmd, []string{path + " does not exist, so no decision is applied from it"})
		}
	}
	spareCollections()
	class.Submissions = paths
	if !f.quiet {
		class.Progress = progressBar()
	}
	return exam, class, nil
}

// reviewCommand spells the command that reviews the same class.
func (f *classFlags) reviewCommand(paths []string) string {
	words := []string{"grade", "review", "--rubric", string(f.rubric)}
	if f.class.Roster != "" {
		words = append(words, "--roster", f.class.Roster)
	}
	if f.class.Paper {
		words = append(words, "--paper")
	}
	for _, path := range f.decisions {
		words = append(words, "--decisions", path)
	}
	if f.class.Reports != "" && f.class.Reports != defaultOut {
		words = append(words, "--out", f.class.Reports)
	}
	if len(paths) > maxListed {
		paths = []string{"SUBMISSIONS..."}
	}
	words = append(words, paths...)
	for i, word := range words {
		if strings.ContainsAny(word, " '()&;") {
			words[i] = `"` + word + `"`
		}
	}
	return strings.Join(words, " ")
}

// A choice is the value of a flag that takes one of a few words.
type choice struct {
	value   string
	allowed []string
}

// addChoice adds a flag whose words are checked, listed in the help and completed by the shell.
func addChoice(cmd *cobra.Command, name, preset, usage string, allowed []string) *string {
	c := &choice{preset, allowed}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(allowed, ", "))
	must(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(allowed, cobra.ShellCompDirectiveNoFileComp)))
	return &c.value
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "name" }

func (c *choice) Set(value string) error {
	if value = strings.ToLower(value); !slices.Contains(c.allowed, value) {
		return fmt.Errorf("choose one of %s", strings.Join(c.allowed, ", "))
	}
	c.value = value
	return nil
}

func noArguments(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return wrongCallf("%s takes only flags, and %q is not one", cmd.Name(), args[0])
	}
	return nil
}

// must is for errors that only a misspelt flag name in this package can cause.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
