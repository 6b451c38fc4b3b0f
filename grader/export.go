package grader

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"lrgrade/grader/internal/export"
	"lrgrade/grader/internal/interrupt"
	"lrgrade/grader/internal/report"
	"lrgrade/grader/internal/report/folder"
	"lrgrade/grader/internal/result"
)

// A Destination says where [Exam.Export] sends the grades.
type Destination struct {
	// To is one of:
	//
	//	moodle           the grading worksheet, and the feedback zip beside it
	//	moodle-feedback  the feedback zip alone
	//	canvas           a CSV file for the gradebook
	//	gradescope       an autograder's results.json; all the submissions are one student's
	//	csv              a CSV file for Italian Excel
	//	sheet            an exam list with its Esito column filled in
	To string
	// Into is the teacher's own download, of which a copy is filled in. Moodle
	// and sheet need it; canvas and moodle-feedback can use it.
	Into string
	// Assignment is the name or number of the Canvas column, by default the exam's title.
	Assignment string
	// Out is the file to write, or an existing folder. By default it is the folder of the reports.
	Out string
}

// Validate reports a destination that is wrong on its face.
func (d Destination) Validate() error {
	switch {
	case d.extension() == "":
		return errors.New("say where to export to: moodle, moodle-feedback, canvas, gradescope, csv or sheet")
	case d.Into == "" && d.To == "moodle":
		return errors.New("moodle needs the assignment's grading worksheet to fill in")
	case d.Into == "" && d.To == "sheet":
		return errors.New("sheet needs the exam list to fill in")
	case d.Into != "" && (d.To == "csv" || d.To == "gradescope"):
		return fmt.Errorf("%s is a new file, and fills in none", d.To)
	case d.Assignment != "" && d.To != "canvas":
		return errors.New("only canvas takes an assignment")
	}
	return nil
}

func (d Destination) extension() string {
	switch d.To {
	case "moodle", "canvas", "csv":
		return ".csv"
	case "moodle-feedback":
		return ".zip"
	case "gradescope":
		return ".json"
	case "sheet":
		return cmp.Or(filepath.Ext(d.Into), ".csv")
	}
	return ""
}

// misnamed warns of an output whose name promises another format, as a spreadsheet program would refuse it.
func (d Destination) misnamed() []string {
	named := strings.ToLower(filepath.Ext(d.Out))
	if strings.EqualFold(named, d.extension()) || !slices.Contains([]string{".csv", ".xlsx", ".xls", ".ods", ".zip", ".json"}, named) {
		return nil
	}
	return []string{fmt.Sprintf("%s is written as a %s file; give it a name that ends so", d.Out, d.extension())}
}

// Exported says what an export did.
type Exported struct {
	Files    []string
	Written  int      // the students whose result is in the first file
	Blank    []string // the students and rows that have none, each with the reason
	Warnings []string
}

// Export grades the class afresh and writes the final grades for another system.
// A student with an open review is left blank. An input or a report is never
// overwritten. Any other file in the way is kept under another name, with a warning,
// unless it is empty, the same, or an earlier export that nobody has edited.
func (e *Exam) Export(ctx context.Context, class Class, to Destination) (*Exported, error) {
	if err := to.Validate(); err != nil {
		return nil, err
	}
	into, err := readDownload(to.Into)
	if err != nil {
		return nil, err
	}
	outputs, err := e.outputs(class, to)
	if err != nil {
		return nil, err
	}
	skip := []string{to.Into}
	for _, output := range outputs {
		skip = append(skip, output.Out) // an earlier export may lie among the submissions
	}
	opened, err := e.openWith(ctx, class, to.To == "gradescope", skip)
	if err != nil {
		return nil, err
	}
	defer opened.Close()
	graded, err := opened.Grade(ctx)
	if err != nil {
		return nil, err
	}
	x := exporter{export.Class{Exam: e.exam, Students: graded.Students}, into, func(s *result.Student) []byte {
		return report.StudentPage(e.exam, opened.InFull(graded, s))
	}}
	if to.To == "gradescope" {
		// The roster and the decisions speak of the whole class, and the file of one submission.
		x.class.Students = graded.Submitters()
	}
	return x.saveAll(ctx, outputs, graded.Warnings)
}

func readDownload(path string) (export.File, error) {
	if path == "" {
		return export.File{}, nil
	}
	data, err := os.ReadFile(path)
	return export.File{Name: path, Data: data}, err
}

// outputs gives a destination for each file to write, and makes sure that none is an input or a report.
func (e *Exam) outputs(class Class, to Destination) ([]Destination, error) {
	if to.Out == "" || isFolder(to.Out) {
		to.Out = filepath.Join(cmp.Or(to.Out, class.reports()), "export-"+to.To+to.extension())
	}
	outputs := []Destination{to}
	if to.To == "moodle" {
		outputs = append(outputs, Destination{To: "moodle-feedback", Out: strings.TrimSuffix(to.Out, filepath.Ext(to.Out)) + "-feedback.zip"})
	}
	for _, output := range outputs {
		switch info, err := os.Lstat(output.Out); {
		case err == nil && !info.Mode().IsRegular():
			return nil, fmt.Errorf("%s is not an ordinary file; export to one that is", output.Out)
		case e.isInput(output.Out, class, to):
			return nil, fmt.Errorf("%s is one of the inputs, and is not overwritten; export to another file", output.Out)
		case folder.IsReport(output.Out):
			return nil, fmt.Errorf("%s is one of the reports, and is not overwritten; export to another file", output.Out)
		}
	}
	return outputs, nil
}

func (e *Exam) isInput(file string, class Class, to Destination) bool {
	holds := func(input string) bool { return isWithin(file, input) }
	if slices.ContainsFunc(append([]string{to.Into, e.exam.Path, e.decisionsOf(class), class.Roster}, class.MoreDecisions...), holds) {
		return true
	}
	return slices.ContainsFunc(class.Submissions, func(place string) bool {
		// A folder of submissions may also hold the reports, and earlier exports.
		inReports := holds(class.reports()) && !isWithin(place, class.reports())
		isOurs := isFolder(place) && (inReports || folder.IsExport(file))
		return holds(place) && !isOurs
	})
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() || os.IsPathSeparator(path[len(path)-1])
}

// isWithin reports whether file exists, and is place or lies under it.
func isWithin(file, place string) bool {
	target, err := os.Stat(place)
	if err != nil {
		return false
	}
	file, err = filepath.Abs(file)
	for below := ""; err == nil && file != below; file, below = filepath.Dir(file), file {
		var info os.FileInfo
		if info, err = os.Stat(file); err == nil && os.SameFile(info, target) {
			return true
		}
	}
	return false
}

type exporter struct {
	class export.Class
	into  export.File
	page  func(*result.Student) []byte
}

// saveAll drafts every file before it replaces any, so that a failure leaves the last export whole.
func (x exporter) saveAll(ctx context.Context, outputs []Destination, warnings []string) (*Exported, error) {
	drafts, outcomes := make([]string, len(outputs)), make([]export.Outcome, len(outputs))
	defer func() {
		for _, draft := range drafts {
			_ = os.Remove(draft) // it is gone if all went well
		}
	}()
	for i, output := range outputs {
		var err error
		drafts[i] = filepath.Join(filepath.Dir(output.Out), ".export-"+rand.Text())
		if outcomes[i], err = x.draft(ctx, drafts[i], output); err != nil {
			return nil, err
		}
	}
	exported := &Exported{Written: outcomes[0].Written}
	var moved []string
	for i, output := range outputs {
		kept, err := folder.PutExport(drafts[i], output.Out)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", strings.Join(append(moved, "cannot write "+output.Out), "; "), err)
		}
		for _, file := range kept {
			moved = append(moved, file.String())
		}
		exported.Files = append(exported.Files, output.Out)
	}
	exported.Warnings = slices.Concat(warnings, outcomes[0].Notes, moved, outputs[0].misnamed())
	for _, outcome := range outcomes[1:] {
		for _, blank := range outcome.Blank {
			if blank.Reason == export.NoID {
				exported.Warnings = append(exported.Warnings, blank.Who+": gets no feedback file, as Moodle's zip has no number for them")
			}
		}
	}
	for _, blank := range outcomes[0].Blank {
		exported.Blank = append(exported.Blank, blank.String())
	}
	return exported, nil
}

func (x exporter) draft(ctx context.Context, path string, to Destination) (export.Outcome, error) {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return export.Outcome{}, err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return export.Outcome{}, err
	}
	// Feedback pages are made by reading each student again.
	outcome, err := interrupt.Await(ctx, func() (export.Outcome, error) { return x.write(file, to) }, func(export.Outcome) {})
	return outcome, errors.Join(err, file.Close())
}

func (x exporter) write(w io.Writer, to Destination) (export.Outcome, error) {
	switch to.To {
	case "moodle":
		return x.class.Moodle(w, x.into)
	case "moodle-feedback":
		return x.class.MoodleFeedback(w, x.into, x.page)
	case "canvas":
		return x.class.Canvas(w, x.into, to.Assignment)
	case "gradescope":
		return x.class.Gradescope(w)
	case "sheet":
		return x.class.Sheet(w, x.into)
	}
	return x.class.CSV(w)
}
