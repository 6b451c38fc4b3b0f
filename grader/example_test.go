package grader_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"lrgrade/grader"
)

// The second student leaves d out of FIRST(B), and so out of FOLLOW(A) too. That is one mistake.
func Example() {
	exam, err := grader.Load("testdata/exam.toml")
	if err != nil {
		log.Fatal(err)
	}
	results, err := exam.Grade(context.Background(), grader.Class{Submissions: []string{"testdata/class"}})
	if err != nil {
		log.Fatal(err)
	}
	for _, student := range results.Students {
		fmt.Println(student.ID, "gets", student.Grade)
		for _, answer := range student.Answers {
			for _, finding := range answer.Findings {
				fmt.Printf("  %s: %s at %s costs %v\n", answer.Question, finding.Role, finding.Place, finding.Cost)
			}
		}
	}
	// Output:
	// s001 gets 30
	// s002 gets 27
	//   1a: mistake at s002.txt:3 costs 1
	//   1b: carried at s002.txt:5 costs 0
}

func ExampleExam_WriteReports() {
	exam, err := grader.Load("testdata/exam.toml")
	if err != nil {
		log.Fatal(err)
	}
	folder, err := os.MkdirTemp("", "reports")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)

	class := grader.Class{Submissions: []string{"testdata/class"}, Reports: folder}
	if _, err := exam.WriteReports(context.Background(), class); err != nil {
		fmt.Println(err)
	}
	pages, _ := filepath.Glob(filepath.Join(folder, "students", "s*"))
	for _, page := range pages {
		fmt.Println(filepath.Base(page))
	}
	// Output:
	// s001.diff
	// s001.html
	// s002.diff
	// s002.html
}
