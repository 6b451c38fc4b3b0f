package report

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lrgrade/grader/internal/code"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
	"lrgrade/lr"
)

// sampleExam asks for FOLLOW, the collection and the table of the expression grammar, for 13 points.
func sampleExam(t testing.TB, settings string) *rubric.Exam {
	t.Helper()
	exam, err := rubric.Parse("exam.toml", []byte(`format = 1
[exam]
title = "Sample exam (synthetic)"
`+settings+`
[[exercise]]
id = "1"
grammar = """
E -> E + T | T
T -> T * F | F
F -> ( E ) | id
"""
[[exercise.question]]
id = "1a"
kind = "follow"
points = 2
[[exercise.question]]
id = "1b"
kind = "collection"
method = "lr0"
points = 5
[[exercise.question]]
id = "1c"
kind = "table"
method = "slr"
points = 6
`))
	if err != nil {
		t.Fatal(err)
	}
	return exam
}

const thirtieths = "scale = 30\npass = 18\nlode = true"

func setsPanel(g *lr.Grammar) (panel result.Panel) {
	for _, symbol := range g.Nonterminals() {
		var members []result.Span
		for member := range g.Follow(symbol).All() {
			members = append(members, result.Span{Text: g.Name(member)})
		}
		panel.Rows = append(panel.Rows, result.Row{Name: result.Span{Text: "FOLLOW(" + g.Name(symbol) + ")"}, Cells: [][]result.Span{members}})
	}
	return panel
}

func statesPanel(g *lr.Grammar) (panel result.Panel, graph *result.Graph) {
	automaton, _ := g.Automaton(lr.LR0)
	graph = &result.Graph{}
	for id, state := range automaton.States {
		row := result.Row{Name: result.Span{Text: "I" + strconv.Itoa(id)}, Cells: make([][]result.Span, 2)}
		for _, item := range state.Items() {
			row.Cells[0] = append(row.Cells[0], result.Span{Text: g.ItemString(item.Item)})
		}
		for _, t := range state.Transitions() {
			row.Cells[1] = append(row.Cells[1], result.Span{Text: g.Name(t.Symbol) + " ⇒ I" + strconv.Itoa(int(t.To))})
			graph.Edges = append(graph.Edges, result.Edge{From: id, To: int(t.To), Symbol: result.Span{Text: g.Name(t.Symbol)}})
		}
		panel.Rows, graph.Nodes = append(panel.Rows, row), append(graph.Nodes, result.Node{Name: row.Name})
	}
	return panel, graph
}

func tablePanel(g *lr.Grammar) result.Panel {
	table, _ := g.Table(lr.SLR)
	symbols := slices.Concat(g.Terminals(), g.Nonterminals())
	panel := result.Panel{Header: []string{""}}
	for _, symbol := range symbols {
		panel.Header = append(panel.Header, g.Name(symbol))
	}
	for id := range table.Automaton().States {
		row := result.Row{Name: result.Span{Text: strconv.Itoa(id)}, Cells: make([][]result.Span, len(symbols))}
		for i, symbol := range symbols {
			for _, action := range table.Actions(lr.StateID(id), symbol) {
				text := "s" + strconv.Itoa(int(action.State))
				if action.Kind == lr.Reduce || action.Kind == lr.Accept {
					text = "r" + strconv.Itoa(int(action.Prod))
				}
				row.Cells[i] = append(row.Cells[i], result.Span{Text: text})
			}
		}
		panel.Rows = append(panel.Rows, row)
	}
	return panel
}

// rightStudent has full points, and a file with a line for each set and item.
func rightStudent(exam *rubric.Exam, id string) *result.Student {
	g := exam.Questions()[0].Grammar
	written, graph := statesPanel(g)
	expected, _ := statesPanel(g)
	details := []*result.Detail{
		{Wording: "Give the FOLLOW sets.", Layout: result.Sets, Written: setsPanel(g), Expected: setsPanel(g)},
		{Wording: "Build the LR(0) collection.", Layout: result.Boxes, Written: written, Expected: expected, Graph: graph},
		{Wording: "Build the SLR(1) table.", Layout: result.Grid, Written: tablePanel(g), Expected: tablePanel(g)},
	}
	student := &result.Student{Identity: document.Identity{ID: id}}
	var text strings.Builder
	for i, q := range exam.Questions() {
		student.Questions = append(student.Questions, result.Question{ID: q.ID, Status: result.Correct, Points: q.Points, Max: q.Points, Detail: details[i]})
		for _, row := range details[i].Written.Rows {
			text.WriteString(row.Name.Text + ":")
			for _, span := range slices.Concat(row.Cells...) {
				text.WriteString(map[bool]string{true: "\n  ", false: " "}[i == 1] + span.Text)
			}
			text.WriteString("\n")
		}
	}
	student.Files = []document.File{{Name: id + ".txt", Text: text.String()}}
	return student
}

// slippingStudent loses the last closure item of I0, with what follows from
// that in 1b and 1c, and has a stray member in FOLLOW(E): 12.25 points.
func slippingStudent(exam *rubric.Exam, id string) *result.Student {
	student := rightStudent(exam, id)
	follow, states, table := &student.Questions[0], &student.Questions[1], &student.Questions[2]
	at := func(line int) document.Pos { return document.Pos{File: id + ".txt", Line: line} }

	members := &follow.Detail.Written.Rows[0].Cells[0]
	*members = append(*members, result.Span{Text: "*", Sign: result.Stray})
	follow.Status, follow.Points = result.Partial, 175
	follow.Findings = []result.Finding{{Key: "E/*", Role: result.Mistake, Code: "stray-member", Cost: 25, Message: "* is not in FOLLOW(E)", Pos: at(1)}}

	start, lost := states.Detail.Written.Rows[0], len(states.Detail.Written.Rows[0].Cells[1])-1
	start.Cells[0][6].Sign = result.Omitted
	for _, span := range []*result.Span{&start.Cells[1][lost], &states.Detail.Graph.Edges[lost].Symbol} {
		span.Sign, span.Carried = result.Omitted, true
	}
	states.Detail.Graph.Nodes[0].Faulty = true
	cause := &result.Cause{Question: "1b", Key: "0/closure", Message: "I0 lacks F → • id"}
	states.Status, states.Points = result.Partial, 450
	states.Findings = []result.Finding{
		{Key: "0/id", Role: result.Carried, Code: "missing-transition", Message: "I0 has no transition on id", Pos: at(4), Cause: cause},
		{Key: cause.Key, Role: result.Mistake, Code: code.IncompleteClosure, Cost: 50, Message: cause.Message, Why: "T → • F has the dot before F.", Pos: at(4)},
	}

	cell := table.Detail.Written.Rows[0].Cells[slices.Index(table.Detail.Written.Header, "id")-1]
	cell[0].Sign, cell[0].Carried = result.Omitted, true
	table.Findings = []result.Finding{{Key: "0/id", Role: result.Carried, Code: "missing-action", Message: "ACTION[0, id] is empty", Pos: at(72), Cause: cause}}
	return student
}

// photoStudent has linked a picture for 1b, which is in review, and has had 1a overridden.
func photoStudent(exam *rubric.Exam, id string) *result.Student {
	student := rightStudent(exam, id)
	var picture bytes.Buffer
	_ = png.Encode(&picture, image.NewGray(image.Rect(0, 0, 320, 200)))
	media := &document.Media{Type: "image/png", Data: picture.Bytes()}
	student.Files = append(student.Files, document.File{
		Name: "img/my photo.png", Format: document.Image, Blocks: []document.Block{{Kind: document.Picture, Media: media}},
	})
	at := document.Pos{File: id + ".txt", Line: 4}
	states := &student.Questions[1]
	states.Status, states.Points, states.Detail.Written, states.Detail.Graph = result.Review, 0, result.Panel{}, nil
	states.Detail.Pictures = []document.Block{{Kind: document.Picture, Text: "img/my%20photo.png", Pos: at}}
	states.Findings = []result.Finding{{Key: "picture", Role: result.Unread, Code: "picture", Cost: 500, Message: "The answer is a picture", Pos: at}}
	follow := &student.Questions[0]
	follow.Status, follow.Points = result.Partial, 150
	follow.Decision = &result.Decision{AutomaticStatus: result.Correct, AutomaticPoints: 200, Comment: "No working shown.", By: "assistant", At: "2026-01-20"}
	return student
}

func absentStudent(exam *rubric.Exam, id string) *result.Student {
	student := &result.Student{Identity: document.Identity{ID: id, Absent: true}}
	for _, q := range exam.Questions() {
		student.Questions = append(student.Questions, result.Question{ID: q.ID, Status: result.Missing, Max: q.Points})
	}
	return student
}

func sampleClass(exam *rubric.Exam) []*result.Student {
	class := []*result.Student{
		rightStudent(exam, "s001"), slippingStudent(exam, "s002"), photoStudent(exam, "s003"),
		absentStudent(exam, "s004"), slippingStudent(exam, "s005"),
	}
	for i, student := range class {
		student.Matricola = fmt.Sprintf("%07d", i+1)
	}
	class[0].Name, class[4].Unmatched = "=1+1", true
	return class
}

func identities(class []*result.Student) []document.Identity {
	all := make([]document.Identity, len(class))
	for i, student := range class {
		all[i] = student.Identity
	}
	return all
}

func writeReports(t testing.TB, dir string, exam *rubric.Exam, class []*result.Student) Outcome {
	t.Helper()
	run, err := Begin(dir, exam, identities(class))
	if err != nil {
		t.Fatal(err)
	}
	defer run.Abort()
	for _, student := range class {
		if err := run.Add(student); err != nil {
			t.Fatal(err)
		}
	}
	outcome, err := run.Finish(t.Context(), class)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}
