package main

import (
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"
)

func newRoot() *cobra.Command {
	cobra.EnableCommandSorting = false // they are listed in the order of use
	var class classFlags
	var strict bool
	root := &cobra.Command{
		Use:   "grade --rubric FILE SUBMISSIONS...",
		Short: "Mark exam answers on LR parsing",
		Long: `Mark exam answers on LR parsing, and write a grade book and a report for each student.
Submissions are folders, zips or single files. What cannot be read goes to review.

Exit status: 0 graded, 1 failed, 2 wrong call, 3 reviews are open (with --strict).`,
		Example: `  grade init                                       start an exam in this folder
  grade --rubric esame.toml submissions/           grade a class, and write reports/
  grade --rubric esame.toml moodle.zip --roster iscritti.xlsx --out gennaio
  grade review --rubric esame.toml submissions/    settle the doubts in the browser`,
		Version:                    buildVersion(),
		Args:                       rejectMistypedCommand,
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
		DisableFlagsInUseLine:      true,
		RunE: func(cmd *cobra.Command, paths []string) error {
			return gradeClass(cmd, &class, paths, strict)
		},
	}
	class.addTo(root)
	class.addOutTo(root)
	root.Flags().BoolVar(&strict, "strict", false, "exit with status 3 while any answer waits for review")
	root.SetVersionTemplate("grade {{.Version}}\n")
	root.SetFlagErrorFunc(func(_ *cobra.Command, err error) error { return wrongCall{err} })
	root.AddCommand(newInit(), newCheck(), newSolve(), newTemplate(), newGenerate(), newReview(), newExport())
	return root
}

// rejectMistypedCommand keeps "grade chek" from being taken for a folder of submissions.
func rejectMistypedCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); !errors.Is(err, fs.ErrNotExist) {
		return nil //nolint:nilerr // it is a path, and grading says what is wrong with it
	}
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
		return wrongCallf("%q is no command and no file; did you mean %q?", args[0], near[0])
	}
	return nil
}

func gradeClass(cmd *cobra.Command, flags *classFlags, paths []string, strict bool) error {
	exam, class, err := flags.load(cmd, paths)
	if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	results, err := exam.WriteReports(ctx, class)
	if err != nil {
		return err
	}
	warn(cmd, results.Warnings)
	if !flags.quiet {
		summary{results: results, folder: class.Reports, reviewCommand: flags.reviewCommand(paths)}.print(cmd.OutOrStdout())
	}
	if strict && results.OpenReviews() > 0 {
		return errOpenReviews
	}
	return nil
}
