package grader_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader"
	"lrgrade/grader/internal/intake/sample"
)

var platforms = []struct {
	name    string
	inTeams bool
	write   func(*sitting)
}{
	{"files", false, (*sitting).asFiles},
	{"Moodle", false, (*sitting).asMoodle},
	{"Moodle groups", true, (*sitting).asMoodle},
	{"Canvas", false, (*sitting).asCanvas},
	{"Canvas groups", true, (*sitting).asCanvas},
	{"Canvas quiz", false, (*sitting).asCanvasQuiz},
	{"Gradescope", false, (*sitting).asGradescope},
	{"Gradescope groups", true, (*sitting).asGradescope},
	{"Moodle quiz", false, (*sitting).asMoodleQuiz},
	{"Google Forms", false, (*sitting).asGoogleForm},
	{"Microsoft Forms", false, (*sitting).asMicrosoftForm},
}

// submitters gives those who upload: each student with some work, or one member of each such group.
func (s *sitting) submitters() []*pupil {
	return slices.DeleteFunc(slices.Clone(s.pupils), func(p *pupil) bool { return p.work == nil || p.team != nil && p != p.team.members[0] })
}

// download writes pairs of a name and its content as a zip or a folder, alone or inside the folder of the class.
func (s *sitting) download(files []string) {
	switch s.IntN(3) {
	case 0:
		s.class.Submissions = []string{s.write("download.zip", sample.Zip(files...))}
	case 1:
		s.write("download/Exam.zip", sample.Zip(files...))
	default:
		for pair := range slices.Chunk(files, 2) {
			s.write("download/"+pair[0], pair[1])
		}
	}
}

// intoExamList exports to a list by matricola, which is the roster too.
func (s *sitting) intoExamList() {
	rows := [][]string{{"Matricola", "Cognome", "Nome", "Esito"}}
	for _, p := range s.pupils {
		rows = append(rows, []string{p.matricola, p.surname, p.given, ""})
	}
	s.class.Roster = s.writeTable("list.csv", ',', rows)
	s.to, s.column, s.absent = grader.Destination{To: "sheet", Into: s.class.Roster}, 3, "ASS"
}

// asWritten gives an exam list's code for a fail.
func (s *sitting) asWritten(grade string) string {
	if value, err := strconv.Atoi(grade); s.to.To == "sheet" && err == nil && value < 18 {
		return "0"
	}
	return grade
}

func (s *sitting) asFiles() {
	for i, p := range s.submitters() {
		switch text := p.work.text(); i % 3 {
		case 0:
			s.write("download/"+p.matricola+".txt", text)
		case 1:
			s.write("download/"+p.matricola+"/work/answers.txt", text)
		default: // which poses as a classmate's
			s.write("download/"+p.matricola+".zip", sample.Zip(s.pupils[0].name()+"_1_assignsubmission_file/a.txt", text))
		}
	}
	s.intoExamList()
}

func (s *sitting) asMoodle() {
	blind, copyEach := s.IntN(3) == 0, s.teams != nil && s.IntN(3) == 0
	layout := oneOf(s.Rand, "_assignsubmission_file_/a.txt", "_assignsubmission_file/a.txt", "_assignsubmission_file_1_2_a.txt")
	clean := strings.NewReplacer("_", " ", "'", "").Replace
	rows := [][]string{{"Identifier", "Grade", "Maximum grade", "Group", "Full name", "Email address"}}
	var files []string
	for _, p := range s.pupils {
		name, number, group := clean(p.name()), p.participant, ""
		if blind {
			name = "Participant"
		}
		if p.team != nil {
			if group, name = p.team.name, clean(p.team.name)+"-"+name; !copyEach {
				name, number = clean(group), p.team.id
			}
		}
		if path := fmt.Sprint(name, "_", number, layout); p.work != nil && !slices.Contains(files, path) {
			files = append(files, path, p.work.text())
		}
		rows = append(rows, []string{fmt.Sprint("Participant ", p.participant), "", "30.00", group, p.name(), p.email})
	}
	for i := range rows {
		if blind {
			rows[i] = rows[i][:4]
		}
	}
	s.download(files)
	s.to, s.column = grader.Destination{To: "moodle", Into: s.writeTable("worksheet.csv", ',', rows)}, 1
	s.class.Roster = oneOf(s.Rand, "", s.to.Into)
}

var notInCanvasName = regexp.MustCompile(`[^\pL\d_]`)

func (s *sitting) asCanvas() {
	var files []string
	for i, p := range s.submitters() {
		name, user := p.surname+p.given, p.user
		if p.team != nil {
			name, user = p.team.name, oneOf(s.Rand, p.team.members...).user
		}
		name = strings.ToLower(notInCanvasName.ReplaceAllString(name, "")) + oneOf(s.Rand, "", "", "_LATE")
		own := oneOf(s.Rand, "a.txt", "1_a.txt", p.matricola[1:]+"_a.txt", "123456_a.txt")
		files = append(files, fmt.Sprintf("%s_%d_%d_%s", name, user, 9000+i, own), p.work.text())
	}
	s.download(files)
	s.intoGradebook()
	if s.teams != nil {
		rows := [][]string{{"name", "canvas_user_id", "user_id", "login_id", "sections", "group_name", "canvas_group_id"}}
		for _, p := range s.pupils {
			rows = append(rows, []string{p.name(), strconv.Itoa(p.user), p.matricola, p.email, "A", p.team.name, strconv.Itoa(p.team.id)})
		}
		s.class.Roster = s.writeTable("groups.csv", ',', rows)
	}
}

func (s *sitting) asCanvasQuiz() {
	var files []string
	for i, p := range s.submitters() {
		name := strings.ToLower(strings.NewReplacer(" ", "_", "'", "", "ò", "").Replace(p.surname + " " + p.given))
		for n, answer := range p.work {
			if answer != "" {
				files = append(files, fmt.Sprintf("%s%d_question_%d_%d_1%c.txt", name, p.user, 50+n, 900+3*i+n, 'a'+n), answer)
			}
		}
	}
	s.download(files)
	s.intoGradebook()
}

func (s *sitting) intoGradebook() {
	rows := [][]string{{"Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Exam (7)"}, {"Points Possible", "", "", "", "", "30"}}
	for _, p := range s.pupils {
		rows = append(rows, []string{p.surname + ", " + p.given, strconv.Itoa(p.user), p.matricola, p.email, "A", ""})
	}
	s.to, s.column = grader.Destination{To: "canvas", Into: s.writeTable("gradebook.csv", ',', rows)}, 5
	s.class.Roster = oneOf(s.Rand, "", s.to.Into)
}

func (s *sitting) asGradescope() {
	metadata := "---\n"
	var files []string
	for _, p := range s.submitters() {
		folder, authors := fmt.Sprint("submission_", p.user), []*pupil{p}
		if p.team != nil {
			authors = p.team.members
		}
		metadata += folder + ":\n  :submitters:\n"
		for _, author := range authors {
			metadata += fmt.Sprintf("  - :name: %s\n    :sid: '%s'\n    :email: %s\n", author.name(), author.matricola, author.email)
		}
		metadata += "  :created_at: 2026-01-15 10:00:00.000000000 Z\n  :score: 0.0\n"
		files = append(files, "assignment_7_export/"+folder+"/a.txt", p.work.text())
	}
	s.download(append(files, "assignment_7_export/submission_metadata.yml", metadata))
	s.intoExamList()
}

// An attempt is a row of a response sheet. A student's last, by minute, is their work.
type attempt struct {
	*pupil
	answers script
	minute  int
}

// attempts gives up to three for each student with some work, in any order.
func (s *sitting) attempts() (all []attempt) {
	for _, p := range s.submitters() {
		all = append(all, attempt{p, *p.work, 30})
		for earlier := range s.IntN(3) {
			all = append(all, attempt{p, randomScript(s.Rand), 10 + earlier})
		}
	}
	s.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all
}

func (s *sitting) responseSheet(rows [][]string) {
	s.writeTable("download/responses.csv", oneOf(s.Rand, ',', ';', '\t'), rows)
	s.intoExamList()
}

func (s *sitting) asMoodleQuiz() {
	rows := [][]string{{"Last name", "First name", "ID number", "Department", "Email address", "Status", "Started", "Completed", "Duration", "Grade/30.00"}}
	for _, number := range oneOf(s.Rand, []string{"1", "2", "3"}, []string{"1a", "1b", "1c"}) {
		rows[0] = append(rows[0], "Question "+number, "Response "+number, "Right answer "+number)
	}
	lineBreak := oneOf(s.Rand, "\n", "   ")
	add := func(a attempt, state, started, completed string) {
		row := []string{a.surname, a.given, a.matricola, "DI", a.email, state, started, completed, "-", "-"}
		for _, answer := range a.answers {
			if answer == "" {
				answer = "-"
			}
			row = append(row, "S -> A B: \"FOLLOW(A) = {c}\"?", strings.ReplaceAll(answer, "\n", lineBreak), "FIRST(B) = {a}")
		}
		rows = append(rows, row)
	}
	for _, a := range s.attempts() {
		add(a, "Finished", fmt.Sprintf("15 January 2026  9:%d AM", a.minute), "15 January 2026  10:00 AM")
	}
	for _, p := range s.pupils {
		if s.IntN(3) == 0 {
			p.open = p.work == nil
			add(attempt{pupil: p, answers: oneOf(s.Rand, script{}, randomScript(s.Rand))}, "In progress", "15 January 2026  11:00 AM", "-")
		} else if p.work == nil {
			add(attempt{pupil: p}, "-", "-", "-")
		}
	}
	s.responseSheet(rows)
}

func (s *sitting) asGoogleForm() {
	rows := [][]string{{"Timestamp", "Total score"}}
	for _, title := range []string{"Nome e cognome", "Numero di matricola", "1a", "1b", "1c"} {
		rows[0] = append(rows[0], title, title+" [Score]", title+" [Feedback]")
	}
	for _, a := range s.attempts() {
		row := []string{fmt.Sprintf("2026/01/15 9:%d:00 AM GMT+1", a.minute), "0.00 / 0"}
		for _, cell := range append([]string{a.name(), a.matricola}, a.answers[:]...) {
			row = append(row, cell, "-- / 0", oneOf(s.Rand, "", "FIRST(B) = {a}"))
		}
		rows = append(rows, row)
	}
	s.responseSheet(rows)
}

func (s *sitting) asMicrosoftForm() {
	rows := [][]string{{"ID", "Start time", "Completion time", "Email", "Name", "Total points", "Quiz feedback"}}
	for _, title := range []string{"Matricola", "1a", "1b", "1c"} {
		rows[0] = append(rows[0], title, "Points - "+title, "Feedback - "+title)
	}
	for i, a := range s.attempts() {
		row := []string{strconv.Itoa(i + 1), fmt.Sprintf("1/2/26 9:%d:00", a.minute), "1/2/26 10:00:00", a.email, a.name(), "0", ""}
		for _, cell := range append([]string{a.matricola}, a.answers[:]...) {
			row = append(row, cell, "0", "")
		}
		rows = append(rows, row)
	}
	s.responseSheet(rows)
}
