namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>One layer of boards: its thickness in mm, and its moduli in MPa as the span sees them.</summary>
/// <param name="Along">Its grain runs along the span, or is upright in a wall.</param>
public readonly record struct Ply(double Thickness, bool Along, double E, double G);

/// <summary>What turns the forces on a metre of panel into stresses.</summary>
/// <param name="Stiffness">EI, kN·m².</param>
/// <param name="Modulus">The moment over the greatest stress along the grain, kN·m per MPa.</param>
/// <param name="RollingArea">The shear over the greatest stress in a cross layer, kN per MPa; infinite if none is stressed.</param>
public readonly record struct StripSection(double Stiffness, double Modulus, double RollingArea);

/// <summary>A metre of X-LAM panel, bent out of its plane. The layers run from the first face, and depths are in mm.</summary>
public sealed class Laminate
{
    /// <summary>N·mm² in each mm of width, to kN·m² in each metre.</summary>
    private const double ToStiffness = 1e-6;

    private readonly double[] _middles;

    public Laminate(IReadOnlyList<Ply> plies)
    {
        (Plies, _middles) = (plies, new double[plies.Count]);
        foreach (var (i, ply) in plies.Index())
        {
            _middles[i] = Thickness + ply.Thickness / 2;
            Thickness += ply.Thickness;
        }

        Along = plies.Where(ply => ply.Along).Sum(ply => ply.Thickness);
        NeutralAxis = Along > 0 ? plies.Select((ply, i) => ply.E * ply.Thickness * _middles[i]).Sum() / plies.Sum(ply => ply.E * ply.Thickness) : 0;
    }

    public IReadOnlyList<Ply> Plies { get; }

    public double Thickness { get; }

    /// <summary>The sum of the layers along the span.</summary>
    public double Along { get; }

    public double Across => Thickness - Along;

    public double NeutralAxis { get; }

    /// <summary>The glue lines between layers that cross.</summary>
    public int Crossings => Plies.Zip(Plies.Skip(1)).Count(pair => pair.First.Along != pair.Second.Along);

    /// <summary>GA of the shear analogy, kN.</summary>
    public double ShearStiffness => Plies.Count == 1
        ? Plies[0].G * Thickness / 1.2
        : Math.Pow(_middles[^1] - _middles[0], 2) / Plies.Select((ply, i) => ply.Thickness / ply.G / (i == 0 || i == Plies.Count - 1 ? 2 : 1)).Sum();

    /// <summary>With the layers rigidly bonded, as in the shear analogy. All is zero if no layer runs along the span.</summary>
    public StripSection Rigid()
    {
        if (Along <= 0) return default;

        double stiffness = 0, stress = 0, firstMoment = 0, rolling = 0;
        foreach (var (i, ply) in Plies.Index())
        {
            var (t, arm) = (ply.Thickness, NeutralAxis - _middles[i]);
            stiffness += ply.E * t * (t * t / 12 + arm * arm);
            var toPeak = Math.Clamp(arm + t / 2, 0, t);
            if (ply.Along) stress = Math.Max(stress, ply.E * (Math.Abs(arm) + t / 2));
            else rolling = Math.Max(rolling, firstMoment + ply.E * toPeak * (arm + (t - toPeak) / 2));
            firstMoment += ply.E * t * arm;
        }

        return Section(stiffness, stress, rolling);
    }

    /// <summary>By the gamma method of EN 1995-1-1 annex B, extended to any number of layers. The span is in m.</summary>
    public StripSection Flexible(double span)
    {
        double stiffness = 0, stress = 0, force = 0, rolling = 0;
        var chords = Chords();
        var offsets = Offsets(chords, span);
        foreach (var (i, chord) in chords.Index())
        {
            stiffness += chord.OwnStiffness + chord.Stretch * chord.Arm * offsets[i];
            stress = Math.Max(stress, chord.Plies.Max(k => Plies[k].E * (Math.Abs(offsets[i] + chord.Centre - _middles[k]) + Plies[k].Thickness / 2)));
            force += chord.Stretch * offsets[i];
            if (i < chords.Count - 1) rolling = Math.Max(rolling, Math.Abs(force));
        }

        return Along > 0 ? Section(stiffness, stress, rolling) : default;
    }

    /// <summary>γ of the first layer along the span.</summary>
    public double OuterGamma(double span) => Chords() is { Count: > 1 } chords ? Offsets(chords, span)[0] / chords[0].Arm : 1;

    /// <summary>The radius of gyration in mm of the layers along it, over a buckling length in m.</summary>
    public double Gyration(double length) =>
        Along > 0 ? Math.Sqrt(Flexible(length).Stiffness / ToStiffness / Plies.Where(ply => ply.Along).Sum(ply => ply.E * ply.Thickness)) : 0;

    private static StripSection Section(double stiffness, double stress, double rolling) =>
        new(stiffness * ToStiffness, stiffness / stress / 1000, rolling > 1e-9 * stress ? stiffness / rolling : double.PositiveInfinity);

    /// <summary>γ·a of each chord, from the tridiagonal system of their slips.</summary>
    private static double[] Offsets(List<Chord> chords, double span)
    {
        var (diagonal, right) = (new double[chords.Count], new double[chords.Count]);
        foreach (var (i, chord) in chords.Index())
        {
            diagonal[i] = Math.PI * Math.PI * chord.Stretch / Math.Pow(1000 * span, 2);
            if (i == 0) continue;

            var (slip, pull) = (chord.Slip, chord.Slip * (chord.Arm - chords[i - 1].Arm));
            diagonal[i - 1] += slip;
            right[i - 1] -= pull;
            diagonal[i] += slip - slip * slip / diagonal[i - 1];
            right[i] += pull + slip * right[i - 1] / diagonal[i - 1];
        }

        for (var i = chords.Count - 1; i >= 0; i--) right[i] = (right[i] + (i < chords.Count - 1 ? chords[i + 1].Slip * right[i + 1] : 0)) / diagonal[i];
        return right;
    }

    private List<Chord> Chords()
    {
        var along = Enumerable.Range(0, Plies.Count).Where(i => Plies[i].Along).ToList();
        var (chords, centroid) = (new List<Chord>(), CentreOf(along));
        foreach (var run in along.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item))
        {
            var (members, centre) = (run.ToList(), CentreOf([.. run]));
            var between = Plies.Take(members[0]).Skip(chords.Count > 0 ? chords[^1].Plies[^1] + 1 : members[0]);
            var own = members.Sum(i => Stretch(i) * (Math.Pow(Plies[i].Thickness, 2) / 12 + Math.Pow(_middles[i] - centre, 2)));
            chords.Add(new(members, members.Sum(Stretch), own, centre, centroid - centre, 1 / between.Sum(ply => ply.Thickness / ply.G)));
        }

        return chords;

        double Stretch(int i) => Plies[i].E * Plies[i].Thickness;
        double CentreOf(List<int> members) => members.Sum(i => Stretch(i) * _middles[i]) / members.Sum(Stretch);
    }

    /// <summary>Layers along the span that touch, and so act as one.</summary>
    /// <param name="Slip">The stiffness of the cross layers between it and the chord before.</param>
    private sealed record Chord(List<int> Plies, double Stretch, double OwnStiffness, double Centre, double Arm, double Slip);
}
