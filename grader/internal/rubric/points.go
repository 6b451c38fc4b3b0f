package rubric

import (
	"math"
	"strconv"
)

// Points count hundredths, so that costs add up exactly and in any order.
type Points int

// PointsOf rounds a number of points to the nearest hundredth.
func PointsOf(value float64) Points { return Points(math.Round(value * 100)) }

// Float gives the points as people count them.
func (p Points) Float() float64 { return float64(p) / 100 }

// String gives the points with a decimal point and no trailing zeros.
func (p Points) String() string { return strconv.FormatFloat(p.Float(), 'f', -1, 64) }
