package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"lrgrade/grader"
)

func newExport() *cobra.Command {
	var flags classFlags
	var destination grader.Destination
	cmd := &cobra.Command{
		Use:   "export --to TARGET --rubric FILE SUBMISSIONS...",
		Short: "Write the final grades for Moodle, Canvas, Gradescope, Excel or ESSE3",
		Long: `Grade the class afresh, with every decision applied, and write the final grades for another system.
A student with an open review is left blank and listed. Your own file is copied, never changed.`,
		Example: `  grade export --to csv --rubric esame.toml submissions/
  grade export --to moodle --rubric esame.toml moodle.zip --into worksheet.csv
  grade export --to sheet --rubric esame.toml submissions/ --into lista.xlsx -o esiti.xlsx`,
		DisableFlagsInUseLine: true,
	}
	to := addChoice(cmd, "to", "", "the target", []string{"moodle", "moodle-feedback", "canvas", "gradescope", "csv", "sheet"})
	cmd.Flags().StringVar(&destination.Into, "into", "", "your own `file` to fill in: Moodle's worksheet, Canvas's gradebook or the exam list")
	cmd.Flags().StringVar(&destination.Assignment, "assignment", "", "the `name` or number of the Canvas column (default: the exam's title)")
	cmd.Flags().StringVarP(&destination.Out, "out", "o", "", "the `file` to write, or a folder (default: reports/export-TARGET.*)")
	flags.addTo(cmd)
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		destination.To = *to
		return exportClass(cmd, &flags, paths, destination)
	}
	return cmd
}

func exportClass(cmd *cobra.Command, flags *classFlags, paths []string, destination grader.Destination) error {
	if err := destination.Validate(); err != nil {
		return wrongCallf("%w (see --to and --into)", err)
	}
	exam, class, err := flags.load(cmd, paths)
	if err != nil {
		return err
	}
	ctx, stop := interruptible()
	defer stop()
	exported, err := exam.Export(ctx, class, destination)
	if err != nil {
		return err
	}
	warn(cmd, exported.Warnings)
	if out := cmd.OutOrStdout(); !flags.quiet {
		line(out, "Exported", count(exported.Written, "student"))
		line(out, "Written", list(exported.Files))
	}
	// Even a quiet run must say who has no grade.
	for _, blank := range exported.Blank {
		fmt.Fprintln(cmd.ErrOrStderr(), "left blank:", printable(blank))
	}
	return nil
}
