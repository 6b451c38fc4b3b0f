package main

import (
	"cmp"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"lrgrade/grader"
)

const highestPort = 65535

func newReview() *cobra.Command {
	var flags classFlags
	var options grader.ReviewOptions
	cmd := &cobra.Command{
		Use:   "review --rubric FILE SUBMISSIONS...",
		Short: "Settle doubtful marks, or mark scripts on paper, in the browser",
		Long: `Serve the review pages on 127.0.0.1 and print their address.
Each decision is saved at once beside the rubric, and every later run applies it.
With several --decisions, all are shown and new ones are saved in the first.
With --paper, answers are entered by changing what each student should have written.
Ctrl-C stops the server and writes the reports again.`,
		Example: `  grade review --rubric esame.toml submissions/
  grade review --rubric esame.toml --paper --roster iscritti.xlsx
  grade review --rubric esame.toml submissions/ --anonymous --by "Tutor 2" --port 8080`,
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, paths []string) error {
			return reviewClass(cmd, &flags, paths, options)
		},
	}
	flags.addTo(cmd)
	flags.addOutTo(cmd)
	cmd.Flags().IntVar(&options.Port, "port", 0, "listen on port `N` (default: any free one)")
	cmd.Flags().StringVar(&options.By, "by", "", "sign the decisions with this `name` (default: your login name)")
	cmd.Flags().BoolVar(&options.Anonymous, "anonymous", false, "hide the students' names, ids and file names")
	return cmd
}

func reviewClass(cmd *cobra.Command, flags *classFlags, paths []string, options grader.ReviewOptions) error {
	if options.Port < 0 || options.Port > highestPort {
		return wrongCallf("--port must be from 1 to %d", highestPort)
	}
	exam, class, err := flags.load(cmd, paths)
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	options.By = cmp.Or(options.By, os.Getenv("USER"), os.Getenv("USERNAME"), os.Getenv("LOGNAME"), "unknown")
	options.Ready = func(url string) {
		if flags.quiet {
			fmt.Fprintln(out, url)
			return
		}
		fmt.Fprintf(out, "Review at %s\nDecisions are saved as you make them. Ctrl-C stops the server and writes the reports.\n", url)
	}
	ctx, stop := interruptible()
	defer stop()
	results, err := exam.Review(ctx, class, options)
	if err != nil {
		return err
	}
	if !options.Anonymous {
		warn(cmd, results.Warnings)
	} else if n := len(results.Warnings); n > 0 {
		warn(cmd, []string{count(n, "warning") + " may name students; grade the class to read them"})
	}
	if !flags.quiet {
		fmt.Fprintln(out)
		summary{results: results, folder: class.Reports, anonymous: options.Anonymous}.print(out)
	}
	return nil
}
