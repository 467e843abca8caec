package main

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
)

// writeCactus plots how many checks are finished within each time. Only Spot's default mode gets a line
// of its own among the peers: the others are cut off when they lose.
func writeCactus(path string, results []result) error {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = "checks finished", "seconds for each, at most"
	p.Y.Scale, p.Y.Tick.Marker = plot.LogScale{}, plot.LogTicks{Prec: -1}
	p.Legend.Top, p.Legend.Left = true, true
	p.Add(plotter.NewGrid())
	series := []struct {
		name    string
		seconds func(result) float64
	}{
		{"incl", result.own},
		{"best peer of each check", result.bestPeer},
		{"Spot", func(r result) float64 { return r.Seconds["spot"] }},
	}
	for i, s := range series {
		var times []float64
		for _, r := range results {
			if seconds := s.seconds(r); seconds > 0 && !math.IsInf(seconds, 1) {
				times = append(times, seconds)
			}
		}
		slices.Sort(times)
		points := make(plotter.XYs, len(times))
		for k, seconds := range times {
			points[k] = plotter.XY{X: float64(k + 1), Y: seconds}
		}
		if len(points) == 0 {
			continue
		}
		line, err := plotter.NewLine(points)
		if err != nil {
			return err
		}
		line.Color, line.Dashes, line.Width = plotutil.DarkColors[i], plotutil.Dashes(i), vg.Points(2)
		p.Add(line)
		p.Legend.Add(s.name, line)
	}
	return p.Save(7*vg.Inch, 4*vg.Inch, path)
}
