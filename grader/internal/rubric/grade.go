package rubric

// A Grade is a student's final result.
type Grade struct {
	Value  Points
	Lode   bool
	Passed bool // true also when the exam has no pass mark
}

// String gives the grade as a register shows it, such as "27" or "30L".
func (g Grade) String() string {
	if g.Lode {
		return g.Value.String() + "L"
	}
	return g.Value.String()
}

// Grade turns the points earned, out of a total, into a final grade. It works in
// whole numbers, so that a half is exactly a half. The pass mark applies after rounding.
func (s Scale) Grade(points, total Points) Grade {
	top := s.Top
	if top == 0 {
		top = total
	}
	var value Points
	if total > 0 {
		step := max(s.Step, 1)
		share, unit := int64(points)*int64(top), int64(total)*int64(step)
		switch s.Rounding {
		case Up:
			share += unit - 1
		case Down:
		default:
			share += unit / 2
		}
		value = min(Points(share/unit)*step, top)
	}
	return Grade{Value: value, Lode: s.Lode > 0 && points >= s.Lode && value == top, Passed: value >= s.Pass}
}
