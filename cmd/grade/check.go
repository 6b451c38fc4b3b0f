package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"lrgrade/grader"
)

func newCheck() *cobra.Command {
	var flags classFlags
	cmd := &cobra.Command{
		Use:   "check --rubric FILE [SUBMISSIONS...]",
		Short: "Validate a rubric, and show who is found in the submissions",
		Long: `Validate a rubric, and print the symbols, numbering and points that it means.
With submissions or --paper, also list who was found, with which files or columns, how the roster
matched, and what is left out and why. Nothing is graded or written.`,
		Example:               "  grade check --rubric esame.toml\n  grade check --rubric esame.toml moodle.zip --roster iscritti.xlsx",
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, paths []string) error {
			if len(paths) > 0 || flags.class.Roster != "" || flags.class.Paper {
				return checkClass(cmd, &flags, paths)
			}
			exam, err := flags.rubric.load(cmd)
			if err != nil || flags.quiet {
				return err
			}
			return exam.Describe(cmd.OutOrStdout())
		},
	}
	flags.addTo(cmd)
	flags.addOutTo(cmd)
	return cmd
}

func checkClass(cmd *cobra.Command, flags *classFlags, paths []string) error {
	exam, class, err := flags.load(cmd, paths)
	if err != nil {
		return err
	}
	class.Progress = nil // its bar says "Grading"
	ctx, stop := interruptible()
	defer stop()
	inventory, err := exam.Check(ctx, class)
	if err != nil {
		return err
	}
	if out := cmd.OutOrStdout(); !flags.quiet {
		if err := exam.Describe(out); err != nil {
			return err
		}
		printInventory(out, inventory)
	}
	warn(cmd, inventory.Warnings)
	return nil
}

func printInventory(w io.Writer, inventory *grader.Inventory) {
	var found int
	var absent, withdrawn, unmarked, unfinished, unmatched, unreadable []string
	fmt.Fprintln(w, "\nStudents")
	for _, s := range inventory.Students {
		printSubmitter(w, s)
		switch {
		case s.Unfinished:
			unfinished = append(unfinished, s.ID)
		case s.Withdrawn:
			withdrawn = append(withdrawn, s.ID)
		case s.Absent:
			absent = append(absent, s.ID)
		case s.OnPaper && s.Entered == 0:
			unmarked = append(unmarked, s.ID)
		default:
			found++
		}
		if s.Unmatched {
			unmatched = append(unmatched, s.ID)
		}
		if slices.ContainsFunc(s.Parts, func(part grader.Part) bool { return part.Problem != "" }) {
			unreadable = append(unreadable, s.ID)
		}
	}
	if len(inventory.LeftOut) > 0 {
		fmt.Fprintln(w, "\nLeft out")
	}
	for _, left := range inventory.LeftOut {
		indented(w, 1, left.What+": "+left.Why)
	}
	fmt.Fprintln(w)
	line(w, "Found", count(found, "submission"))
	var lists summary
	lists.printStudents(w, "Unreadable", unreadable)
	lists.printStudents(w, "Unfinished", unfinished)
	lists.printStudents(w, "Not marked", unmarked)
	lists.printStudents(w, "Withdrawn", withdrawn)
	lists.printStudents(w, "Absent", absent)
	lists.printStudents(w, "Unmatched", unmatched)
}

func printSubmitter(w io.Writer, s grader.Submitter) {
	indented(w, 1, strings.Join(append([]string{nameOf(s.ID, s.Name)}, standingOf(s)...), "; "))
	for _, part := range s.Parts {
		text := part.Name
		if part.Column != "" {
			text += fmt.Sprintf(", column %q", part.Column)
		}
		if part.Problem != "" {
			text += " goes to review: " + part.Problem
		}
		indented(w, 2, text)
	}
	for _, left := range s.LeftOut {
		indented(w, 2, left.What+" is left out: "+left.Why)
	}
}

func standingOf(s grader.Submitter) (facts []string) {
	if s.Matricola != "" && s.Matricola != s.ID {
		facts = append(facts, "matricola "+s.Matricola)
	}
	if len(s.Members) > 0 {
		facts = append(facts, "a group of "+strings.Join(s.Members, ", "))
	}
	if s.Unmatched {
		facts = append(facts, "not on the roster")
	} else if s.MatchedBy != "" {
		facts = append(facts, "on the roster by "+s.MatchedBy)
	}
	switch {
	case s.Unfinished:
		facts = append(facts, "attempt not finished")
	case s.Withdrawn:
		facts = append(facts, "withdrawn")
	case s.Absent:
		facts = append(facts, "absent")
	case s.OnPaper && s.Entered == 0:
		facts = append(facts, "on paper, not marked yet")
	case s.OnPaper:
		facts = append(facts, "on paper, "+count(s.Entered, "answer")+" entered")
	case len(s.Parts) == 0:
		facts = append(facts, "nothing to grade")
	}
	return facts
}

func indented(w io.Writer, depth int, text string) {
	fmt.Fprintln(w, strings.Repeat("  ", depth)+printable(text))
}
