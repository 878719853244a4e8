namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <param name="Loadings">Any one of them may act, whatever acts on the other spans.</param>
internal readonly record struct LoadedSpan(double Length, IReadOnlyList<SpanLoading> Loadings);

/// <summary>The least and the greatest of a quantity over every arrangement of the loads.</summary>
internal readonly record struct Bounds(double Least, double Greatest);

/// <summary>
/// An elastic strip of constant stiffness on knife-edge supports, under every arrangement of its spans' loadings. One sweep from each end
/// (the method of fixed points) bounds what the rest of the strip does to a span, so the work grows with the number of spans and not with the arrangements.
/// </summary>
internal static class ContinuousStrip
{
    /// <param name="nearEnd">The moment that an overhang puts on the first support.</param>
    /// <returns>By span: diagrams that hold between them the extremes of every moment and shear.</returns>
    public static List<SpanDiagram>[] Solve(IReadOnlyList<LoadedSpan> spans, Bounds nearEnd, Bounds farEnd)
    {
        var near = Sweep(spans, nearEnd);
        var far = Sweep([.. spans.Reverse().Select(span => span with { Loadings = [.. span.Loadings.Select(loading => loading.Mirrored())] })], farEnd);
        return [.. spans.Select((span, i) => Diagrams(span, near[i], far[^(i + 1)]))];
    }

    private static Restraint[] Sweep(IReadOnlyList<LoadedSpan> spans, Bounds end)
    {
        var restraints = new Restraint[spans.Count];
        var behind = new Restraint(0, end);
        foreach (var (i, (length, loadings)) in spans.Index())
        {
            restraints[i] = behind;
            if (i + 1 == spans.Count) break;

            // 6·EI times the rotation of the far end with no moment there, and then for each unit of that moment.
            var turns = loadings.Select(loading => loading.Mirrored().Rotation(length) - length * behind.Stiffness * loading.Rotation(length)).ToList();
            var stiffness = 1 / (length * (2 - length * behind.Stiffness) + 2 * spans[i + 1].Length);
            behind =
                new(stiffness, new(-stiffness * (turns.Max() + length * behind.Moment.Greatest), -stiffness * (turns.Min() + length * behind.Moment.Least)));
        }

        return restraints;
    }

    private static List<SpanDiagram> Diagrams(LoadedSpan span, Restraint near, Restraint far)
    {
        var (length, diagrams) = (span.Length, new List<SpanDiagram>());
        var (toNear, toFar) = (near.Stiffness * length, far.Stiffness * length);
        foreach (var loading in span.Loadings)
        {
            var (ownNear, ownFar) = (near.Stiffness * loading.Rotation(length), far.Stiffness * loading.Mirrored().Rotation(length));
            diagrams.AddRange(
                from a in near.Extremes
                from b in far.Extremes
                let atNear = (a - ownNear - toNear * (b - ownFar)) / (1 - toNear * toFar)
                select new SpanDiagram(loading, length, atNear, b - ownFar - toFar * atNear));
        }

        return diagrams;
    }

    /// <summary>The strip behind a support, where M = Moment - Stiffness · (the span's own rotation + its length · M at its other end).</summary>
    private readonly record struct Restraint(double Stiffness, Bounds Moment)
    {
        public double[] Extremes => Moment.Least == Moment.Greatest ? [Moment.Least] : [Moment.Least, Moment.Greatest];
    }
}
