package colour

// A Look is what decides how a run of text reads.
type Look struct {
	Font           string
	Struck, Hidden bool // Hidden is also for what a tracked change has deleted
	Tiny           bool
	Ink, Ground    Colour
}

// IsUnseen reports whether text of this look is no part of what a reader takes from the page.
func (l Look) IsUnseen() bool {
	isMarked := l.Struck || l.Hidden || l.Tiny
	return isMarked || l.Ink.BlendsInto(l.Ground)
}

// IsTiny reports whether text of this size, in points, is a speck on the page.
func IsTiny(points float64) bool { return points <= 2 }
