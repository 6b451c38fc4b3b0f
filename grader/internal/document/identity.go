package document

// An Identity says who a student is. Only ID is always present.
type Identity struct {
	ID        string // unique in the class
	Name      string
	Matricola string // text, so that leading zeros survive
	Email     string
	MoodleID  string // the participant number of a Moodle assignment
	CanvasID  string // the Canvas user id
	Variant   string // the exam variant that the roster gives this student

	Absent    bool // on the roster, with no submission
	Unmatched bool // has a submission, but is not on the roster
}
