package platform

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"lrgrade/grader/internal/intake/person"
)

// A census is what the names of a download show between them. Canvas numbers
// files as they arrive, so those of one assignment are close, and no two are equal.
type census struct {
	file, user float64                    // the usual magnitudes, in the names that have one reading; 0 if none has
	files      map[string]map[string]bool // the names that bear a file number, in their first reading
	users      map[string]map[string]bool // the users that bear a name, likewise
}

func censusOf(uploads []*upload) census {
	c := census{files: map[string]map[string]bool{}, users: map[string]map[string]bool{}}
	var files, users []float64
	for _, u := range uploads {
		first := u.cuts[0]
		addTo(c.users, first.name, first.user)
		if first.file != "" {
			addTo(c.files, first.file, first.owner()+"_"+first.own)
		}
		if len(u.cuts) == 1 && isSerial(first.user) {
			users = append(users, magnitude(first.user))
		}
		if len(u.cuts) == 1 && first.file != "" {
			files = append(files, magnitude(first.file))
		}
	}
	c.file, c.user = median(files), median(users)
	return c
}

func addTo[K comparable](sets map[K]map[string]bool, key K, member string) {
	if sets[key] == nil {
		sets[key] = map[string]bool{}
	}
	sets[key][member] = true
}

// magnitude is about the number of digits.
func magnitude(number string) float64 {
	value, _ := strconv.ParseFloat(number, 64)
	return math.Log10(value) + 1
}

func median(values []float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// rank chooses between the two readings of "a_1_22_333_x.txt": user 1, whose
// file is called "333_x.txt", or user 22 of the group "a_1".
func rank(uploads []*upload) {
	const decisive = 0.5
	c := censusOf(uploads)
	for _, u := range uploads {
		if len(u.cuts) == 1 {
			continue
		}
		first, later := u.cuts[0], u.cuts[1]
		lead := c.oddness(first) - c.oddness(later) + c.leaning(first)
		if u.doubtful = math.Abs(lead) < decisive; lead > 0 {
			slices.Reverse(u.cuts)
		}
	}
}

// oddness is how far the numbers of a reading are from the usual, in powers of ten.
func (c census) oddness(reading cut) (odd float64) {
	if c.user > 0 {
		odd = math.Abs(magnitude(reading.user)-c.user) / 4 // users are of all ages
	}
	switch {
	case reading.file == "":
	case c.file > 0:
		odd += math.Abs(magnitude(reading.file) - c.file)
	case magnitude(reading.file) < magnitude(reading.user):
		odd += 0.5 // a site has more files than users
	}
	return odd
}

// leaning is the evidence that the number after a name belongs to the name.
func (c census) leaning(first cut) float64 {
	const namesakes = 2
	lean := -0.6
	if len(first.user) <= 2 || IsDate(first.user) {
		lean = -0.3
	}
	if len(c.files[first.file]) > 1 {
		lean += 10
	}
	words := strings.Split(first.name, "_")
	if person.IsGroupWord(words[len(words)-1]) || len(c.users[first.name]) > namesakes {
		lean += 2
	}
	if first.own == "text.html" || first.own == "link.html" {
		lean++
	}
	return lean
}

// genuine drops the names that only look like Canvas's.
func genuine(uploads []*upload) []*upload {
	var usual, unusual []*upload
	for _, u := range uploads {
		if name := u.cuts[0].name; u.quiz || !strings.Contains(name, "_") && !namesTheExam(name) {
			usual = append(usual, u)
		} else {
			unusual = append(unusual, u)
		}
	}
	usual = withoutLookalikes(usual)
	sure, all := censusOf(usual), censusOf(uploads)
	return append(usual, withoutLookalikes(slices.DeleteFunc(unusual, func(u *upload) bool { return !isGroupUpload(u.cuts[0], sure, all) }))...)
}

// isGroupUpload tells "lab2_12_902_a.txt" from "lab2_123456_1_a.txt", which a student named.
func isGroupUpload(reading cut, sure, all census) bool {
	const fewestDigits = 3
	switch {
	case reading.file == "":
		return true
	case len(all.files[reading.file]) > 1:
		return false
	case sure.file > 0:
		return math.Abs(magnitude(reading.file)-sure.file) < 1
	case person.IsGroupWord(strings.TrimRight(strings.Split(reading.name, "_")[0], digits)):
		return len(reading.file) >= fewestDigits || len(reading.file) >= len(reading.user)
	}
	ofTheExam := namesTheExam(strings.Split(reading.name, "_")[0]) || len(all.users[reading.name]) > 1
	return !ofTheExam && len(reading.file) >= fewestDigits && !IsDate(reading.file)
}

// withoutLookalikes drops names such as "lfc_2025_123456_cognome.txt", which would make
// one student of a whole class. Canvas never gives two files one number, and a year is seldom its only user.
func withoutLookalikes(uploads []*upload) []*upload {
	const fewUsers, manyFiles = 3, 12
	numbers, names := map[string]map[string]bool{}, map[string]map[string]bool{}
	for _, u := range uploads {
		if c := u.cuts[0]; c.file != "" {
			addTo(numbers, c.owner(), c.file)
			addTo(names, c.owner(), c.file+"_"+c.own)
		}
	}
	return slices.DeleteFunc(uploads, func(u *upload) bool {
		c := u.cuts[0]
		files := len(numbers[c.owner()])
		reused := len(names[c.owner()]) > files
		crowded := len(numbers) <= fewUsers && files > manyFiles
		dated := len(numbers) == 1 && files > 1 && IsDate(c.user)
		isImplausible := reused || crowded || dated
		return c.file != "" && !u.quiz && isImplausible
	})
}

func namesTheExam(word string) bool {
	switch strings.TrimRight(word, digits) {
	case "esame", "appello", "compito", "prova", "consegna", "esercizio", "es", "fila", "exam", "homework", "hw", "assignment", "exercise", "ex", "lab", "quiz":
		return true
	}
	return false
}

// IsDate recognises "2025" and "20250131".
func IsDate(number string) bool {
	_, err := time.Parse("20060102", number)
	return strings.HasPrefix(number, "20") && (len(number) == len("2025") || err == nil)
}
