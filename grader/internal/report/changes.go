package report

import (
	"bufio"
	"encoding/json"
	"os"
	"slices"

	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A Change is a student whose marks differ from those of the last run.
type Change struct {
	ID, Name  string
	Old, New  rubric.Points // the totals, which are equal when the changes cancel out
	Questions []string      // those whose points changed
}

// lastMarks is the part of a student's record that a regrade compares.
type lastMarks struct {
	ID        string
	Points    float64
	Questions []lastQuestion
}

type lastQuestion struct {
	ID     string
	Points float64
}

// readLastMarks reads as many students as it can from an earlier results.json, one at a time.
func readLastMarks(path string) map[string]lastMarks {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer file.Close()
	decoder := json.NewDecoder(bufio.NewReaderSize(file, 1<<16))
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil
		}
		if token == json.Delim('[') {
			break
		}
	}
	marks := map[string]lastMarks{}
	for decoder.More() {
		var student lastMarks
		if decoder.Decode(&student) != nil {
			break
		}
		marks[student.ID] = student
	}
	return marks
}

func changesSince(last map[string]lastMarks, students []*result.Student) []Change {
	var changes []Change
	for _, student := range students {
		old, ok := last[student.ID]
		if !ok {
			continue
		}
		change := Change{ID: student.ID, Name: student.Name, Old: rubric.PointsOf(old.Points), New: student.Points()}
		for i := range student.Questions {
			q := &student.Questions[i]
			var before rubric.Points
			if at := slices.IndexFunc(old.Questions, func(o lastQuestion) bool { return o.ID == q.ID }); at >= 0 {
				before = rubric.PointsOf(old.Questions[at].Points)
			}
			if before != q.Points {
				change.Questions = append(change.Questions, q.ID)
			}
		}
		if change.Old != change.New || len(change.Questions) > 0 {
			changes = append(changes, change)
		}
	}
	return changes
}
