// Package report turns results into files: a page and a diff for each student,
// and for the class an overview, a workbook and results.json. It knows nothing of marking.
package report

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"sync"

	"golang.org/x/sync/errgroup"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/interrupt"
	"lrgrade/grader/internal/report/diff"
	"lrgrade/grader/internal/report/folder"
	"lrgrade/grader/internal/report/page"
	"lrgrade/grader/internal/report/stats"
	"lrgrade/grader/internal/report/web"
	"lrgrade/grader/internal/report/workbook"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/grader/internal/similarity"
)

// The files of the class.
const (
	indexFile    = "index.html"
	workbookFile = "grades.xlsx"
	resultsFile  = "results.json"
)

// A Run is one writing of a class's reports. Nothing shows in the output folder until Finish.
type Run struct {
	dir     string
	exam    *rubric.Exam
	stage   *folder.Stage
	stems   map[string]string // by student id
	writers sync.Pool

	mu    sync.Mutex
	pages map[string]string // the staged pages by student id, relative to dir
}

// An Outcome says what a run wrote.
type Outcome struct {
	Index, Workbook, Results string   // the paths of the class's files
	Students                 string   // the path of the folder of students' reports
	Messages                 []string // for the terminal: the files that were kept under another name
	Changes                  []Change // since the last results.json, in the class's order
}

// Begin locks the output folder, waiting for any other run to finish with it.
// The caller must end the run with Finish or Abort.
func Begin(dir string, exam *rubric.Exam, class []document.Identity) (*Run, error) {
	stage, err := folder.Open(dir)
	if err != nil {
		return nil, err
	}
	ids := make([]string, len(class))
	for i := range class {
		ids[i] = class[i].ID
	}
	run := &Run{dir: dir, exam: exam, stage: stage, stems: folder.Stems(ids), pages: make(map[string]string, len(class))}
	run.writers.New = func() any { return new(web.Writer) }
	return run, nil
}

// Add stages the page, the pictures and the diff of a student who was named to Begin; the
// caller may then drop the student's Files and Details. An absent student
// without a grade gets neither. Add is safe for concurrent use.
func (r *Run) Add(student *result.Student) error {
	stem, ok := r.stems[student.ID]
	if !ok {
		return fmt.Errorf("student %q is not in the class that the reports were begun for", student.ID)
	}
	if !student.HasGrade() {
		return nil
	}
	w := r.writers.Get().(*web.Writer)
	defer r.writers.Put(w)
	w.Reset()
	shelf := &shelf{stage: r.stage, stem: stem}
	if page.Student(w, r.exam, student, shelf.put); shelf.err != nil {
		return shelf.err
	}
	name := folder.Students + "/" + stem
	if err := r.stage.Write(name+".html", content(w.Bytes())); err != nil {
		return err
	}
	if err := r.stage.Write(name+".diff", content(diff.Unified(r.exam.Language, student))); err != nil {
		return err
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.pages[student.ID] = name + ".html"
	return nil
}

// Finish writes the files of the class and swaps the new reports in. It ends
// the run, and if it fails, or ctx ends before the swap begins, the last reports stay as they were.
func (r *Run) Finish(ctx context.Context, students []*result.Student) (Outcome, error) {
	defer r.stage.Close()
	if err := r.check(students); err != nil {
		return Outcome{}, err
	}
	outcome := Outcome{
		Index: filepath.Join(r.dir, indexFile), Workbook: filepath.Join(r.dir, workbookFile),
		Results: filepath.Join(r.dir, resultsFile), Students: filepath.Join(r.dir, folder.Students),
	}
	figures := stats.Of(r.exam, students)
	pairs := sync.OnceValue(func() []similarity.Pair { return similarity.Find(r.exam, students) })
	var group errgroup.Group
	group.Go(func() error {
		class := workbook.Class{Exam: r.exam, Students: students, Figures: figures, Pages: r.pages, Pairs: pairs}
		return r.stage.Write(workbookFile, func(w io.Writer) error { return workbook.Write(w, class) })
	})
	group.Go(func() error {
		return r.stage.Write(resultsFile, func(w io.Writer) error { return writeResults(w, r.exam, students, r.pages) })
	})
	group.Go(func() error {
		pairs() // the workbook takes longest, so they are found for it meanwhile
		outcome.Changes = changesSince(readLastMarks(outcome.Results), students)
		var w web.Writer
		page.Index(&w, page.Class{Exam: r.exam, Students: students, Figures: figures, Pages: r.pages, Workbook: workbookFile})
		return r.stage.Write(indexFile, content(w.Bytes()))
	})
	if err := interrupt.Wait(ctx, group.Wait); err != nil {
		return Outcome{}, err
	}
	kept, err := r.stage.Commit()
	if err != nil {
		return Outcome{}, err
	}
	outcome.Messages = keptMessages(kept)
	return outcome, nil
}

// Abort ends the run and leaves the last reports as they were. After Finish it does nothing.
func (r *Run) Abort() { r.stage.Close() }

// check makes sure of what the tables rely on: a mark for each question, or none at all for an absent student.
func (r *Run) check(students []*result.Student) error {
	want := len(r.exam.Questions())
	for _, student := range students {
		if got := len(student.Questions); got != want && student.HasGrade() {
			return fmt.Errorf("student %q has marks for %d questions, and the exam has %d", student.ID, got, want)
		}
	}
	return nil
}

func content(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// keptMessages tells of each file at the top of the folder, and of the first few in students/.
func keptMessages(kept []folder.Kept) []string {
	const shown = 8
	var messages []string
	// The swap comes to the top of the folder last.
	if extra := len(kept) - shown; extra > 0 {
		messages = append(messages, fmt.Sprintf("%d files in %s were in the way of reports; they are kept with .kept or .edited in their names", extra, filepath.Dir(kept[0].Path)))
		kept = kept[extra:]
	}
	for _, file := range kept {
		messages = append(messages, file.String())
	}
	return messages
}
