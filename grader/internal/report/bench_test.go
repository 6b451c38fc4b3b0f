package report

import (
	"strconv"
	"testing"

	"lrgrade/grader/internal/result"
)

func BenchmarkStudentPage(b *testing.B) {
	exam := sampleExam(b, thirtieths)
	student := slippingStudent(exam, "s001")
	size := 0
	for b.Loop() {
		size = len(StudentPage(exam, student))
	}
	b.ReportMetric(float64(size), "bytes/page")
}

// BenchmarkAdd includes the diff and the writing of both files.
func BenchmarkAdd(b *testing.B) {
	exam := sampleExam(b, thirtieths)
	class := copies(slippingStudent(exam, "s001"), b.N)
	run, err := Begin(b.TempDir(), exam, identities(class))
	if err != nil {
		b.Fatal(err)
	}
	defer run.Abort()
	b.ResetTimer()
	for _, student := range class {
		if err := run.Add(student); err != nil {
			b.Fatal(err)
		}
	}
	b.StopTimer()
}

// BenchmarkFinish has four findings a student, and from its second round a results.json to compare with.
func BenchmarkFinish(b *testing.B) {
	exam := sampleExam(b, thirtieths)
	for _, size := range []int{1000, 10_000} {
		class := copies(slippingStudent(exam, "s001"), size)
		b.Run(strconv.Itoa(size), func(b *testing.B) {
			dir := b.TempDir()
			for b.Loop() {
				run, err := Begin(dir, exam, identities(class))
				if err != nil {
					b.Fatal(err)
				}
				for id, stem := range run.stems {
					run.pages[id] = "students/" + stem + ".html"
				}
				if _, err := run.Finish(b.Context(), class); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func copies(student *result.Student, count int) []*result.Student {
	class := make([]*result.Student, count)
	for i := range class {
		class[i] = new(*student)
		class[i].ID = "s" + strconv.Itoa(i)
	}
	return class
}
