package intake

import (
	"strings"
	"testing"

	"lrgrade/grader/internal/intake/sample"
)

func TestNobodyPosesAsAnother(t *testing.T) {
	const genuine, fake = "c/A_1_assignsubmission_file/a.txt", "A_1_assignsubmission_file/b.txt"
	const sheet = "Timestamp,Matricola,1a\nx,100,a\nx,200,b\n"
	for _, test := range []struct {
		name, paths   string
		files         []string
		want, warning string
	}{
		{"a zip, read first", "c", []string{genuine, "", "c/0 due.zip", zipOf(fake)}, "0 due: 0 due.zip/" + fake + "; A_1: a.txt", "two sources"},
		{"a folder", "c", empty(genuine, "c/due/"+fake), "A_1: a.txt; due: " + fake, "two sources"},
		{"a zip named among others", "c/A_1_assignsubmission_file c/s002.zip", []string{genuine, "", "c/s002.zip", zipOf(fake)}, "A_1: a.txt; s002: s002.zip/" + fake, "two sources"},
		{"as two who handed in nothing", "c", []string{"c/s001.txt", "", "c/s002.zip", zipOf("uno_1_91_a.txt", "due_2_92_a.txt")},
			"s001: s001.txt; s002: s002.zip/due_2_92_a.txt, s002.zip/uno_1_91_a.txt", "one student's"},
		{"beside their own work", "c", empty("c/uno.txt", "c/due/a.txt", "c/due/"+fake), "due: " + fake + ", a.txt; uno: uno.txt", "one student's"},
		{"a file's own name in Canvas", "c", empty("c/due_2_92_A_1_assignsubmission_file_b.txt"), "due_2: A_1_assignsubmission_file_b.txt", ""},
		{"a sheet", "c", []string{"c/100.txt", "", "c/300.csv", sheet}, "100: 100.txt; 300: 300.csv", "response sheet"},
		{"a zipped sheet", "c", []string{"c/100.txt", "", "c/300.zip", sample.Zip("r.csv", sheet)}, "100: 100.txt; 300: 300.zip/r.csv", "response sheet"},
		{"a broken sheet stops nothing", "c", []string{"c/100.txt", "", "c/300.csv", sheet + "x,300,\"a"}, "100: 100.txt; 300: 300.csv", "response sheet"},
		{"a sheet named after its date is none", "c", []string{"c/300.txt", "", "c/20260115.csv", sheet}, "100: 20260115.csv:C2; 200: 20260115.csv:C3; 300: 300.txt", ""},
		{"two downloads are joined aloud", "a.zip b.zip", []string{"a.zip", zipOf("uno_1_91_a.txt"), "b.zip", zipOf("uno_1_92_b.txt")}, "uno_1: a.txt, b.txt", "two sources, a.zip and b.zip"},
		{"and two layouts", "c", empty(genuine, "c/A_1_assignsubmission_file_b.txt"), "A_1: a.txt, b.txt", "two sources"},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, test.files...)
			expect(t, collect(t, Options{}, strings.Fields(test.paths)...), test.want, test.warning)
		})
	}
}

func TestTheRosterSaysWhoseAFileIs(t *testing.T) {
	inFolder(t, "c/due_studente.csv", "Matricola,1a\n100,a\n999,b\n", "roster.csv", "Matricola,Nominativo\n100,Studente Uno\n200,Studente Due\n")
	expect(t, collect(t, Options{Roster: "roster.csv"}, "c"), "100: ; due_studente: due_studente.csv", "one student's")
}

func TestOtherDownloads(t *testing.T) {
	const metadata = "submission_1:\n  :submitters:\n  - :name: Uno\n    :sid: 007\n7.pdf:\n  :submitters:\n  - :email: Due@example.org\n"
	for _, test := range []struct {
		name          string
		files         []string
		want, warning string
	}{
		{"Gradescope", append(empty("c/submission_1/x/a.txt", "c/7.pdf", "c/submission_9/a.txt"), "c/submission_metadata.yml", metadata),
			"007: x/a.txt; due@example.org: 7.pdf!corrupt; submission_9: a.txt", ""},
		{"a Canvas quiz", empty("c/uno_nome45_question_7_91_a.txt", "c/uno_nome45_question_8_92_a.txt", "c/due_nome46_question_7_93_1_2_a.txt"),
			"due_nome46: 1_2_a.txt; uno_nome45: a.txt, a (2).txt", ""},
		{"Canvas groups", empty("c/tigri_3_45_7001_a.txt", "c/tigri_3_45_7002_b.txt", "c/the_best_LATE_46_7003_a.txt", "c/lab4_47_7004_a.txt", "c/team_5_48_text.html"),
			"lab4_47: a.txt; team_5_48: text.html; the_best_46: a.txt; tigri_3_45: a.txt, b.txt", ""},
		{"Canvas files that start with a number", empty("c/uno_45_7001_123456_a.txt", "c/due_46_7002_1_a.txt"), "due_46: 1_a.txt; uno_45: 123456_a.txt", ""},
		{"Canvas unpacked in the class", empty("c/all/uno_45_7001_a.txt", "c/all/due_46_7002_a.txt"), "due_46: a.txt; uno_45: a.txt", ""},
		{"not Canvas", empty("c/lab2_123456_1_a.txt", "c/lab2_123457_1_a.txt"), "lab2_123456_1_a: lab2_123456_1_a.txt; lab2_123457_1_a: lab2_123457_1_a.txt", ""},
		{"a sheet in a folder", []string{"c/quiz/r.csv", "Timestamp,Email,1a\nx,a@x.it,a\n"}, "a@x.it: r.csv:C2", ""},
		{"empty folders", empty("c/s1/a/b/", "c/s2/a/.gitkeep"), "s1: ; s2: ", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, test.files...)
			expect(t, collect(t, Options{}, "c"), test.want, test.warning)
		})
	}
	inFolder(t, "c.zip", zipOf("s1/a/a.txt", "s2/a/.gitkeep", "s3/a/"))
	expect(t, collect(t, Options{}, "c.zip"), "s1: a/a.txt; s2: ; s3: ", "")
}

// expect wants the files of a class, and a warning with some words in it, or none.
func expect(t *testing.T, class *Class, files, warning string) {
	t.Helper()
	if got := filesIn(class); got != files {
		t.Errorf("got  %s\nwant %s", got, files)
	}
	if got := strings.Join(class.Warnings, "\n"); !strings.Contains(got, warning) || warning == "" && got != "" {
		t.Errorf("warnings %q; want %q", got, warning)
	}
}
