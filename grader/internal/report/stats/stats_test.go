package stats

import (
	"math"
	"slices"
	"testing"

	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

func TestOf(t *testing.T) {
	exam := &rubric.Exam{Scale: rubric.Scale{Pass: 500}, Exercises: []*rubric.Exercise{{Variants: []*rubric.Variant{{
		Questions: []*rubric.Question{{ID: "a", Points: 400}, {ID: "b", Points: 400}, {ID: "c", Points: 100}},
	}}}}}
	var students []*result.Student
	for _, points := range [][2]rubric.Points{{100, 200}, {200, 100}, {300, 400}, {400, 300}, {0, 0}} {
		students = append(students, &result.Student{Questions: []result.Question{
			{ID: "a", Points: points[0]}, {ID: "b", Points: points[1]}, {ID: "c", Points: 100},
		}})
	}
	students[4].Absent = true
	students[3].Questions[2].Status = result.Review
	slip := func(key string) result.Finding {
		return result.Finding{Role: result.Mistake, Code: "slip", Key: key, Message: key}
	}
	students[0].Questions[0].Findings = []result.Finding{slip("x"), slip("y"), {Role: result.Carried, Code: "effect"}}
	students[1].Questions[0].Findings = []result.Finding{slip("y"), {Role: result.Mistake, Code: "forgiven", Waived: true}}

	c := Of(exam, students)
	if got := []int{c.Graded, c.Absent, c.Provisional, c.Passed}; !slices.Equal(got, []int{4, 1, 1, 1}) || c.Mean != 6 || c.Median != 6 {
		t.Errorf("counts %v, mean %v, median %v", got, c.Mean, c.Median)
	}
	if len(c.Histogram) != 10 || c.Histogram[4] != (Bin{400, 2, 0}) || c.Histogram[8] != (Bin{800, 1, 1}) {
		t.Errorf("histogram %v", c.Histogram)
	}
	// The deviations are (-1.5, -0.5, 0.5, 1.5) and (-0.5, -1.5, 1.5, 0.5), so r is 3/5.
	if a := c.Questions[0]; a.Mean != 2.5 || math.Abs(a.Discrimination-0.6) > 1e-12 {
		t.Errorf("question a: %+v", a)
	}
	if q := c.Questions[2]; q.Marked != 3 || q.InReview != 1 || !math.IsNaN(q.Discrimination) {
		t.Errorf("question c: %+v", q)
	}
	if !slices.Equal(c.Mistakes, []Mistake{{"a", "slip", 2, "y"}}) {
		t.Errorf("mistakes %v", c.Mistakes)
	}
}
