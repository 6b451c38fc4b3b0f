package main

import (
	"github.com/spf13/cobra"

	"lrgrade/grader"
	"lrgrade/lr"
)

type solveFlags struct {
	rubric                   rubricFlag
	grammar, variant         string
	terminals                []string
	format, method, language *string
}

func newSolve() *cobra.Command {
	var flags solveFlags
	cmd := &cobra.Command{
		Use:   "solve (--rubric FILE | --grammar FILE --method NAME)",
		Short: "Print the worked solution of an exam, or of one grammar",
		Example: `  grade solve --rubric esame.toml
  grade solve --rubric esame.toml --format latex > soluzione.tex
  grade solve --grammar expr.grammar --method lalr --format dot | dot -Tsvg > expr.svg`,
		Args:                  noArguments,
		DisableFlagsInUseLine: true,
		RunE:                  func(cmd *cobra.Command, _ []string) error { return flags.solve(cmd) },
	}
	flags.rubric.addTo(cmd)
	cmd.Flags().StringVar(&flags.variant, "variant", "", "with --rubric, solve only the variant of this `name`")
	cmd.Flags().StringVar(&flags.grammar, "grammar", "", "a text `file` with one grammar: plain rules, or a yacc file")
	flags.method = addChoice(cmd, "method", "", "with --grammar, the method", []string{"lr0", "slr", "lalr", "lr1", "ll1"})
	cmd.Flags().StringArrayVar(&flags.terminals, "terminal", nil, "with --grammar, a `word` such as id that is one symbol of an unspaced grammar; may be repeated")
	flags.language = addLanguage(cmd, "with --grammar, the language")
	flags.format = addChoice(cmd, "format", "text", "the output", []string{"text", "markdown", "latex", "html", "dot", "json", "summary"})
	cmd.Flags().SortFlags = false
	return cmd
}

func (f *solveFlags) solve(cmd *cobra.Command) error {
	if (f.rubric == "") == (f.grammar == "") {
		return wrongCallf("give either --rubric FILE or --grammar FILE")
	}
	delayFirstCollection()
	if f.grammar != "" {
		return f.solveGrammar(cmd)
	}
	for _, name := range []string{"method", "terminal", "language"} {
		if cmd.Flags().Changed(name) {
			return wrongCallf("--%s goes with --grammar; a rubric says that itself", name)
		}
	}
	exam, err := f.rubric.load(cmd)
	if err != nil {
		return err
	}
	return exam.WriteSolution(cmd.OutOrStdout(), *f.format, f.variant)
}

func (f *solveFlags) solveGrammar(cmd *cobra.Command) error {
	if f.variant != "" {
		return wrongCallf("--variant goes with --rubric")
	}
	method, err := lr.ParseMethod(*f.method)
	if err != nil {
		return wrongCallf("--grammar needs --method: lr0, slr, lalr, lr1 or ll1")
	}
	g, err := grader.LoadGrammar(f.grammar, f.terminals...)
	if err != nil {
		return err
	}
	warn(cmd, g.Warnings())
	return grader.SolveGrammar(cmd.OutOrStdout(), g, method, *f.format, *f.language)
}

func addLanguage(cmd *cobra.Command, usage string) *string {
	return addChoice(cmd, "language", "en", usage, []string{"en", "it"})
}
