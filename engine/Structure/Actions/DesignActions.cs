using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Actions;

/// <summary>Forces that act together at a section.</summary>
public readonly record struct SectionActions(string Combination, SectionPlace Place, InPlaneForces Forces);

/// <summary>One of the 32 combinations of NTC 7.3.5: factors on the two earthquakes and on their accidental torques.</summary>
public sealed record EarthquakeCombination(string Name, double X, double Y, double TorsionX, double TorsionY)
{
    public InPlaneForces Of(SectionEffects effects) =>
        X * effects.EarthquakeX + Y * effects.EarthquakeY + TorsionX * effects.TorsionX + TorsionY * effects.TorsionY;

    public StationForces Of(SeismicForces effects) =>
        X * effects.EarthquakeX + Y * effects.EarthquakeY + TorsionX * effects.TorsionX + TorsionY * effects.TorsionY;
}

/// <summary>Combines the effects of an analysis for the design stages.</summary>
public sealed class DesignActions(LoadsResult loads, AnalysisResult analysis)
{
    public const double Accompanying = 0.3;

    private static readonly double[] Signs = [1, -1];

    internal static readonly string[] EnvelopeNames = ["SLV Ex + 0.3 Ey", "SLV Ey + 0.3 Ex"];

    private readonly Dictionary<string, IReadOnlyList<SectionEffects>> _takenDown = [];

    /// <summary>For whatever needs the forces of several members at one instant, such as a footing.</summary>
    public static IReadOnlyList<EarthquakeCombination> Earthquakes { get; } =
    [
        .. from xLeads in new[] { true, false }
           from x in Signs
           from y in Signs
           from torsionX in Signs
           from torsionY in Signs
           let shareX = xLeads ? 1 : Accompanying
           let shareY = xLeads ? Accompanying : 1
           select new EarthquakeCombination(
               $"SLV {Term(x, xLeads, "Ex", torsionX)} {Term(y, !xLeads, "Ey", torsionY)}",
               x * shareX, y * shareY, torsionX * shareX, torsionY * shareY),
    ];

    public LoadCombination SeismicGravity { get; } = loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);

    public static InPlaneForces Combine(SectionEffects effects, LoadCombination combination)
    {
        var sum = default(InPlaneForces);
        for (var i = 0; i < effects.Cases.Count; i++) sum += combination.Factors[i] * effects.Cases[i];
        return sum;
    }

    /// <summary>Combines one quantity of a list that is by load case.</summary>
    public static double Combine<T>(IReadOnlyList<T> byCase, LoadCombination combination, Func<T, double> quantity)
    {
        var sum = 0.0;
        for (var i = 0; i < byCase.Count; i++) sum += combination.Factors[i] * quantity(byCase[i]);
        return sum;
    }

    public IEnumerable<LoadCombination> Combinations(CombinationKind kind) => loads.Combinations.Where(combination => combination.Kind == kind);

    /// <summary>The frame's forces at every section of a member, in every combination of a kind. Empty if the member is not in the frame.</summary>
    public IEnumerable<SectionActions> Static(string member, CombinationKind kind) => Static(Sections(member), kind);

    public IEnumerable<SectionActions> Static(IReadOnlyList<SectionEffects> sections, CombinationKind kind) =>
        from section in sections
        from combination in Combinations(kind)
        select new SectionActions(combination.Name, section.Place, Combine(section, combination));

    /// <summary>
    /// A member's sections with the wind of the frame and the weights of the take-down, which bend nothing. That is how masonry is
    /// built and how it creeps; an elastic frame loaded all at once hangs its loaded walls on the others.
    /// </summary>
    public IReadOnlyList<SectionEffects> TakenDown(string member)
    {
        if (_takenDown.TryGetValue(member, out var known)) return known;

        var pier = loads.PierLoads.GetValueOrDefault(member);
        return _takenDown[member] = [.. Sections(member)
            .Select(section => section with { Cases = [.. section.Cases.Select((forces, i) => Case(section.Place, forces, i))] })];

        InPlaneForces Case(SectionPlace place, InPlaneForces forces, int i) =>
            loads.Cases[i].Kind is LoadKind.WindX or LoadKind.WindY ? forces
            : pier is null ? default
            : new(pier[i].AxialForce - (place == SectionPlace.Top ? pier[i].SelfWeight : 0), 0, 0);
    }

    /// <summary>Gravity plus the earthquake at every section of a member. Empty if the member is not in the frame.</summary>
    public IEnumerable<SectionActions> Seismic(string member) => Sections(member).SelectMany(Seismic);

    public IEnumerable<SectionActions> Seismic(SectionEffects section)
    {
        var gravity = Combine(section, SeismicGravity);
        return analysis.Method != AnalysisMethod.LateralForce
            ? Envelope(section, gravity)
            : Earthquakes.Select(earthquake => new SectionActions(earthquake.Name, section.Place, gravity + earthquake.Of(section)));
    }

    private IReadOnlyList<SectionEffects> Sections(string member) => analysis.Effects.GetValueOrDefault(member, []);

    /// <summary>Modal peaks are not simultaneous, so the least and the greatest N each meet the largest M and V.</summary>
    private static IEnumerable<SectionActions> Envelope(SectionEffects section, InPlaneForces gravity)
    {
        var alongX = Magnitude(section.EarthquakeX) + Magnitude(section.TorsionX);
        var alongY = Magnitude(section.EarthquakeY) + Magnitude(section.TorsionY);
        InPlaneForces[] peaks = [alongX + Accompanying * alongY, alongY + Accompanying * alongX];
        return from leading in Enumerable.Range(0, peaks.Length)
               let peak = peaks[leading]
               from axial in Signs
               from shear in Signs
               from moment in Signs
               let forces = gravity + new InPlaneForces(axial * peak.N, shear * peak.V, moment * peak.M)
               select new SectionActions(EnvelopeNames[leading], section.Place, forces);
    }

    private static InPlaneForces Magnitude(InPlaneForces forces) => new(Math.Abs(forces.N), Math.Abs(forces.V), Math.Abs(forces.M));

    private static string Term(double sign, bool leads, string earthquake, double torsion) =>
        $"{(sign > 0 ? '+' : '-')}{(leads ? "" : "0.3 ")}{earthquake}({(sign * torsion > 0 ? '+' : '-')}e)";
}
