using ReconstructionSuite.Engine.Codes.Concrete.Slabs;

namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>The worst effects at a distance from a support.</summary>
/// <param name="Hogging">By level.</param>
/// <param name="ShearUnderTop">The largest shear that meets a hogging moment, and so the top bars.</param>
internal sealed record Station(double At, Effect[] Hogging, Effect ShearUnderTop, Effect ShearUnderBottom);

/// <summary>The half of a span next to one support, or all of an overhang.</summary>
/// <param name="Stations">The axis, the face, and then steps away from it, with every width of the solid band among them.</param>
/// <param name="Reach">From the axis to where nothing hogs any more, m.</param>
internal sealed record EndEnvelope(double Face, IReadOnlyList<Station> Stations, double Reach)
{
    /// <summary>The first section of the ribs, and those after it.</summary>
    public IEnumerable<Station> Beyond(double band) => Stations.Where(station => station.At >= Face + band - 1e-9);
}

/// <summary>The worst effects on a span from all the strips through it.</summary>
internal sealed class SpanEnvelope
{
    private static readonly Level[] Levels = Enum.GetValues<Level>();

    public SpanEnvelope(FloorSpan span)
    {
        var diagrams = Array.ConvertAll(Levels, level => span.Forces.SelectMany(forces => forces[level]).ToList());
        Sagging = [.. Levels.Select(level => diagrams[(int)level].Concat(Fixed(level, 0.75)).Select(diagram => diagram.Peak())
            .Append(default).MaxBy(effect => effect.Value))];
        System = span.IsOverhang ? SlabLimits.Cantilever
            : span.Forces.Min(forces => forces.ContinuousEnds) switch { 0 => SlabLimits.SimpleSpan, 1 => SlabLimits.EndSpan, _ => SlabLimits.InnerSpan };

        foreach (var level in Levels) diagrams[(int)level].AddRange(Fixed(level, span.Deck.EndFixity));
        var bands = span.Direction.Section.Bands(span.Length);
        Ends = span.IsOverhang ? [End(diagrams, span.NearFace, bands, 1)] :
        [
            End(diagrams, span.NearFace, bands, 0.5),
            End(Array.ConvertAll(diagrams, list => list.ConvertAll(diagram => diagram.Mirrored())), span.FarFace, bands, 0.5),
        ];

        // Supports settle and twist: no span sags by less than pL²/16, and no support hogs by less than a share of pL²/12.
        IEnumerable<SpanDiagram> Fixed(Level level, double fixity) =>
            from loading in span.Loadings[level].Take(span.IsOverhang ? 0 : 1)
            let moment = -fixity * 2 / 3 * new SpanDiagram(loading, span.Length, 0, 0).Peak().Value
            select new SpanDiagram(loading, span.Length, moment, moment);
    }

    /// <summary>By level.</summary>
    public IReadOnlyList<Effect> Sagging { get; }

    /// <summary>K of the rule for span over depth.</summary>
    public double System { get; }

    /// <summary>The near one first.</summary>
    public IReadOnlyList<EndEnvelope> Ends { get; }

    /// <param name="share">Of the span, that belongs to this end.</param>
    private static EndEnvelope End(List<SpanDiagram>[] diagrams, double face, double[] bands, double share)
    {
        var last = share * diagrams[0].Max(diagram => diagram.Length);
        var steps = Enumerable.Range(0, (int)((last - face) / SlabSection.Step) + 1).Select(i => i * SlabSection.Step);
        var stations = steps.Union(bands).Select(distance => face + distance).Where(at => at < last).Append(0).Append(last).Order()
            .Select(at => StationAt(diagrams, at, share)).ToList();
        var hogging = stations.FindLastIndex(station => station.Hogging[0].Value > 0);
        return new(face, stations, stations[Math.Min(hogging + 1, stations.Count - 1)].At);
    }

    private static Station StationAt(List<SpanDiagram>[] diagrams, double distance, double share)
    {
        var (hogging, underTop, underBottom) = (new Effect[diagrams.Length], default(Effect), default(Effect));
        for (var level = 0; level < diagrams.Length; level++)
        {
            foreach (var diagram in diagrams[level])
            {
                var at = Math.Min(distance, share * diagram.Length);
                var moment = diagram.Moment(at);
                hogging[level] = hogging[level].Or(-moment, diagram, at);
                if (level != (int)Level.Ultimate) continue;

                if (moment <= 1e-9) underTop = underTop.Or(Math.Abs(diagram.Shear(at)), diagram, at);
                else underBottom = underBottom.Or(Math.Abs(diagram.Shear(at)), diagram, at);
            }
        }

        return new(distance, hogging, underTop, underBottom);
    }
}
