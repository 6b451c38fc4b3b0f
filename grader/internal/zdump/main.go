// zdump CASE_FOLDER [o]: the ledger of each student; with o, only where the place changes
package main

import (
	"fmt"
	"os"

	"lrgrade/grader/internal/intake"
	"lrgrade/grader/internal/notation"
	"lrgrade/grader/internal/rubric"
)

func main() {
	exam, err := rubric.Load(os.Args[1] + "/rubric.toml")
	if err != nil {
		panic(err)
	}
	class, err := intake.Collect([]string{os.Args[1] + "/submissions"}, intake.Options{})
	if err != nil {
		panic(err)
	}
	if len(os.Args) > 2 {
		for _, q := range exam.Questions() {
			fmt.Printf("%s=%s ", q.ID, q.Kind)
		}
	}
	for _, s := range class.Students {
		fmt.Println("==", s.ID)
		last := ""
		for _, l := range notation.New(exam).Read(notation.Submission{Files: s.Read()}).Ledger {
			at := fmt.Sprintf("%d/%s", l.Exercise, l.Under)
			if len(os.Args) > 2 {
				if at != last {
					fmt.Printf("%d %s %.60s\n", l.Pos.Line, at, l.Text)
				}
				last = at
				continue
			}
			fmt.Printf("%d %s ", l.Pos.Line, at)
			for _, r := range l.Runs {
				fmt.Printf("%c%s«%s»", "UPHGXSWA"[r.Role], r.Question, l.Text[r.From:r.To])
			}
			fmt.Println()
		}
	}
}
