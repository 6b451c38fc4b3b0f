package intake

import (
	"fmt"
	"strings"
	"testing"
)

func TestRoster(t *testing.T) {
	for _, test := range []struct {
		name, roster string
		files        []string
		want         string
	}{
		{"title rows", "Appello;;\nNome;Compilatori\n\n#;Matricola;Cognome;Nome;Fila\n1;00123;Uno;Studente;A\n2;00456;Due;Studente;B\n3;00789;Tre;Studente;A\n;Totale iscritti: 3\n",
			[]string{"123.txt", "compito_00456.txt", "999.txt"},
			"00789=00789/Studente Tre/A absent; 123=00123/Studente Uno/A; 999=// unmatched; compito_00456=00456/Studente Due/B"},
		{"ids and addresses", "id,name,email\ns1,Student One,\ns2,Student Two,two@example.org\ns3,Student Three,three@example.org\n",
			[]string{"S1.txt", "two@example.org.txt", "three.txt"}, "S1=/Student One/; three=/Student Three/; two@example.org=/Student Two/"},
		{"names", "Matricola,Cognome,Nome\n1,D'Unò,Nome Secondo\n2,Due,Nome\n",
			[]string{"Nome Secondo DUno_2_assignsubmission_file_a.txt", "duenome_1_50_a.txt"}, "Nome Secondo DUno_2=1/Nome Secondo D'Unò/; duenome_1=2/Nome Due/"},
		{"one name, twice on the roster", "Matricola,Nominativo\n1,Student One\n2,Student One\n",
			[]string{"student_one.txt"}, "1=1/Student One/ absent; 2=2/Student One/ absent; student_one=// unmatched"},
		{"one name, twice in the class", "Matricola,Nominativo\n1,Student One\n",
			[]string{"Student One_5_assignsubmission_file_a.txt", "Student One_6_assignsubmission_file_a.txt"},
			"1=1/Student One/ absent; Student One_5=/Student One/ unmatched; Student One_6=/Student One/ unmatched"},
		{"Moodle's worksheet", "Identifier,Full name,ID number\nParticipant 5,Student One,11\nParticipant 6,Student One,22\n",
			[]string{"Participant_6_assignsubmission_file_a.txt"}, "11=11/Student One/ absent; Participant_6=22/Student One/"},
	} {
		t.Run(test.name, func(t *testing.T) {
			inFolder(t, append(empty(test.files...), "roster.csv", test.roster)...)
			var students []string
			for _, s := range collect(t, Options{Roster: "roster.csv"}, ".").Students {
				text := fmt.Sprintf("%s=%s/%s/%s", s.ID, s.Matricola, s.Name, s.Variant)
				if s.Absent && len(s.Read()) == 0 {
					text += " absent"
				}
				if s.Unmatched {
					text += " unmatched"
				}
				students = append(students, text)
			}
			if got := strings.Join(students, "; "); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestMistypedMatricolaMatchesNobody(t *testing.T) {
	inFolder(t, "r.csv", "Timestamp,Matricola,Name,1a\nx,2,Alfa Uno,a\n", "roster.csv", "Matricola,Name\n1,Alfa Uno\n2,Beta Due\n")
	for _, s := range collect(t, Options{Roster: "roster.csv"}, "r.csv").Students {
		if !s.Absent && !s.Unmatched {
			t.Errorf("matched %+v", s.Identity)
		}
	}
}

func TestWrongRosters(t *testing.T) {
	inFolder(t, "c/s1.txt", "", "plain.csv", "a,b\n1,2\n", "old.xls", "\xD0\xCF\x11\xE0W\x00o\x00r\x00k\x00b\x00o\x00o\x00k")
	for roster, want := range map[string]string{"absent.csv": "no such file", "plain.csv": `"Matricola"`, "old.xls": "save it as xlsx"} {
		if _, err := Collect([]string{"c"}, Options{Roster: roster}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v; want %q", roster, err, want)
		}
	}
}
