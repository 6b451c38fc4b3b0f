package export

import (
	"archive/zip"
	"io"
	"slices"
	"strings"
	"time"
	"unicode"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/result"
)

// MoodleFeedback writes the zip of feedback files, with the page of each student
// or group that has a final grade. A folder bears the number that the download
// gave the submission, or else the student's in the worksheet, whose Data may be nil.
func (c Class) MoodleFeedback(w io.Writer, file File, page func(*result.Student) []byte) (Outcome, error) {
	zipped := &feedback{archive: zip.NewWriter(w), page: page, written: map[document.FolderNumber]*result.Student{}}
	var o Outcome
	if file.Data == nil {
		zipped.byGroup = slices.ContainsFunc(c.candidates(nil), (*candidate).isOfMoodleGroup)
		c.each(&o, func(s *candidate) Reason { return zipped.add(s, s.known.MoodleID) })
	} else {
		sheet, err := readWorksheet(file)
		if err != nil {
			return Outcome{}, err
		}
		pairs := c.pairWithMoodle(sheet)
		zipped.byGroup = slices.ContainsFunc(pairs.candidates, (*candidate).isOfMoodleGroup)
		pairs.fill(&o, func(s *candidate, e entry) Reason { return zipped.add(s, e.MoodleID) })
	}
	if zipped.failure != nil {
		return o, zipped.failure
	}
	return o, zipped.archive.Close()
}

func (c *candidate) isOfMoodleGroup() bool { return c.isMember() && c.submission.Moodle.Name != "" }

type feedback struct {
	archive *zip.Writer
	page    func(*result.Student) []byte
	byGroup bool // Moodle will take every number for a group's
	written map[document.FolderNumber]*result.Student
	failure error
}

func (f *feedback) add(s *candidate, participant document.ParticipantID) Reason {
	if reason := withheld(s.Student); reason != "" {
		return reason
	}
	number, name := s.submission.Moodle.Number, folderName(s.submission)
	// A submission that was matched in spite of its number is from another assignment.
	isForeign := participant != "" && !s.isMember() && string(participant) != string(number)
	if number == "" || isForeign {
		number, name = document.FolderNumber(participant), folderName(s.Student)
		if f.byGroup {
			return NoID
		}
	}
	switch owner := f.written[number]; {
	case number == "" || strings.Trim(string(number), "0123456789") != "":
		return NoID
	case owner != nil && owner != s.submission:
		return Ambiguous
	case owner == nil && f.failure == nil:
		f.written[number] = s.submission
		f.failure = addFile(f.archive, name+"_"+string(number)+"_assignsubmission_file_/feedback.html", f.page(s.submission))
	}
	return ""
}

func addFile(archive *zip.Writer, name string, data []byte) error {
	// A fixed date keeps the zip the same from run to run.
	file, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return err
}

// folderName gives a name that Moodle will not split or skip, and that is safe in a path.
func folderName(s *result.Student) string {
	words := strings.FieldsFunc(s.Name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) })
	name := []rune(strings.Join(words, " "))
	if len(name) == 0 {
		return "Participant"
	}
	return string(name[:min(len(name), 50)])
}
