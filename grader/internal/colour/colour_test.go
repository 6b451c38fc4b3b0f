package colour

import "testing"

func TestBlendsInto(t *testing.T) {
	for _, test := range []struct {
		ink, ground string
		want        bool
	}{
		{"white", "", true},
		{"#FFF", "transparent", true},
		{"FEFEFE", "auto", true},
		{"rgb(255, 255, 255)", "#ffffff", true},
		{"rgba(0,0,0,0)", "navy", true},
		{"#123", "112233", true},
		{"black", "#000", true},
		{"white", "#4472C4", false},
		{"white", "navy", false},
		{"white", "url(a.png)", false},
		{"navy", "teal", false},
		{"#ccc", "", false},
		{"", "black", false},
	} {
		if got := Parse(test.ink).BlendsInto(Parse(test.ground)); got != test.want {
			t.Errorf("%q on %q: blends = %t", test.ink, test.ground, got)
		}
	}
}
