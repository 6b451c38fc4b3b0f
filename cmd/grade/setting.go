package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"lrgrade/grader"
)

func newInit() *cobra.Command {
	return &cobra.Command{
		Use:                   "init",
		Short:                 "Start an exam in this folder: a commented rubric and sample answers",
		Long:                  "Write a commented esame.toml and synthetic answers in submissions/. Nothing is overwritten.",
		Example:               "  mkdir gennaio && cd gennaio\n  grade init\n  grade --rubric esame.toml submissions/",
		Args:                  noArguments,
		DisableFlagsInUseLine: true,
		RunE: func(cmd *cobra.Command, _ []string) error {
			written, err := grader.Init(".")
			if err != nil {
				return err
			}
			line(cmd.OutOrStdout(), "Written", list(written))
			line(cmd.OutOrStdout(), "Next", "grade --rubric esame.toml submissions/")
			return nil
		},
	}
}

func newTemplate() *cobra.Command {
	var rubric rubricFlag
	var variant, out string
	cmd := &cobra.Command{
		Use:   "template --rubric FILE",
		Short: "Write a blank answer sheet, or a form for the browser",
		Example: `  grade template --rubric esame.toml > risposte.md
  grade template --rubric esame.toml --format html -o risposte.html
  grade template --rubric esame.toml --variant B -o risposte-B.xlsx`,
		Args:                  noArguments,
		DisableFlagsInUseLine: true,
	}
	rubric.addTo(cmd)
	format := addChoice(cmd, "format", "markdown", "the output, if the name given to --out does not tell", []string{"markdown", "xlsx", "html"})
	cmd.Flags().StringVar(&variant, "variant", "", "the sheet of the variant of this `name` (default: what all variants share)")
	cmd.Flags().StringVarP(&out, "out", "o", "", "a new `file` to write (default: standard output)")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if named := strings.ToLower(filepath.Ext(out)); !cmd.Flags().Changed("format") && (named == ".xlsx" || named == ".html") {
			*format = named[1:]
		}
		if out == "" && *format == "xlsx" && term.IsTerminal(int(os.Stdout.Fd())) {
			return wrongCallf("a workbook cannot be shown here; name its file with --out")
		}
		exam, err := rubric.load(cmd)
		if err != nil {
			return err
		}
		if out == "" {
			return exam.WriteTemplate(cmd.OutOrStdout(), *format, variant)
		}
		var sheet bytes.Buffer
		if err := exam.WriteTemplate(&sheet, *format, variant); err != nil {
			return err
		}
		return writeNew(out, sheet.Bytes())
	}
	return cmd
}

// writeNew refuses an existing file, which could be a sheet that someone has filled in.
func writeNew(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, os.ErrExist) {
		return fmt.Errorf("%s already exists; delete it, or choose another name", path)
	} else if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}

func newGenerate() *cobra.Command {
	var search grader.Search
	cmd := &cobra.Command{
		Use:   "generate --class NAME",
		Short: "Find fresh small grammars of a class, for setting exams",
		Example: `  grade generate --class lalr-not-slr --states 8-12 --count 5 --seed 2026
  grade generate --class slr-not-lr0 --count 2 --inputs --format rubric --language it > esame.toml`,
		Args:                  noArguments,
		DisableFlagsInUseLine: true,
	}
	class := addChoice(cmd, "class", "", "the class", []string{"lr0", "slr-not-lr0", "lalr-not-slr", "lr1-not-lalr", "not-lr1", "ll1"})
	cmd.Flags().StringVar(&search.States, "states", "8-15", "how many LR(0) states: a number or a `range`")
	cmd.Flags().IntVar(&search.Count, "count", 1, "find `N` grammars")
	cmd.Flags().Uint64Var(&search.Seed, "seed", 1, "the same `number` finds the same grammars")
	cmd.Flags().BoolVar(&search.Inputs, "inputs", false, "add a short accepted and a rejected input, for traces")
	format := addChoice(cmd, "format", "text", "the output", []string{"text", "json", "rubric"})
	language := addLanguage(cmd, "the language of a rubric")
	cmd.Flags().SortFlags = false
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		search.Class = *class
		if err := search.Validate(); err != nil {
			return wrongCall{err}
		}
		return grader.Generate(cmd.OutOrStdout(), search, *format, *language)
	}
	return cmd
}
