using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>Shares what the beams carry among their spans, adds the members' own weight, and notes where the mass lies.</summary>
public sealed class MemberLoading
{
    private readonly LoadCombination _seismic;
    private readonly Dictionary<string, List<SpanLoad>> _loads;

    /// <param name="loading">With the infills of the upper storeys on it already.</param>
    public MemberLoading(Building building, CodeEdition edition, BuildingModel model, WallLoading loading, LoadCombination seismic)
    {
        (_seismic, Added) = (seismic, CaseLoad.None(seismic.Factors.Count));
        _loads = model.Members.ToDictionary(member => member.Id, _ => new List<SpanLoad>());
        var sections = MemberSection.All(building, model, edition);
        foreach (var member in model.Members) AddOwnWeight(member, sections[member.Type].Weight);

        var spans = model.Members.ToLookup(member => member.Beam);
        foreach (var beam in model.Beams)
        {
            foreach (var load in loading.On(beam)) Add(beam, spans[beam.Id], load);
        }

        foreach (var infill in model.Infills) AddInfill(infill, Infills[infill.Id] = InfillWeight(building, edition, infill));
        Members = _loads.ToDictionary(member => member.Key, IReadOnlyList<SpanLoad> (member) => member.Value);
        OnWalls = WallReactions.Of(building, edition, model, Members, seismic.Factors.Count);
    }

    public Dictionary<string, IReadOnlyList<SpanLoad>> Members { get; }

    public Dictionary<string, double> Infills { get; } = [];

    public List<BearingLoad> OnWalls { get; }

    public List<WallWeight> OnBeams { get; } = [];

    public List<PointWeight> Points { get; } = [];

    /// <summary>The weight that arises here: the members, and the infills of the lowest storey.</summary>
    public CaseLoad Added { get; private set; }

    /// <summary>The seismic weight that moves with the ground.</summary>
    public double BaseWeight { get; private set; }

    /// <summary>With its finishes, kN.</summary>
    public static double InfillWeight(Building building, CodeEdition edition, ModelInfill infill)
    {
        var type = building.WallTypes[infill.Type];
        var area = infill.Length * infill.Height - infill.Openings.Sum(opening => opening.Width * opening.Height);
        return area * (infill.Thickness * ElasticMaterial.Of(building.Materials[type.Material], edition).UnitWeight + type.Finishes);
    }

    /// <summary>A column is weighed through its joints, and a beam between their faces.</summary>
    private void AddOwnWeight(ModelMember member, double perMetre)
    {
        var part = member.Kind == MemberKind.Beam ? new Interval(member.Start.Face, member.Length - member.End.Face) : new(0, member.Length);
        var weight = CaseLoad.Permanent(_seismic.Factors.Count, perMetre * part.Length, 0);
        Added += weight;
        _loads[member.Id].Add(new SpanLoad(part.Start, part.End, 0.5, weight.ByCase, []));
        if (member.Beam is { } beam)
        {
            OnBeams.Add(new WallWeight(beam, member.Along, member.Along + member.Start.At.DistanceTo(member.End.At), 0.5, weight.In(_seismic), null));
        }
        else
        {
            Halve(member.Storey, member.Start.At, member.End.At, weight.In(_seismic), 0);
        }
    }

    private void AddInfill(ModelInfill infill, double weight)
    {
        var middle = 0.5 * (infill.From + infill.To);
        Halve(infill.Storey, middle, middle, weight, infill.Length);
        if (infill.Storey == 0) Added += CaseLoad.Permanent(_seismic.Factors.Count, 0, weight);
    }

    private void Halve(int storey, Point foot, Point head, double weight, double length)
    {
        Points.Add(new PointWeight(storey, head, weight / 2, length));
        if (storey == 0) BaseWeight += weight / 2;
        else Points.Add(new PointWeight(storey - 1, foot, weight / 2, length));
    }

    private void Add(ModelBeam beam, IEnumerable<ModelMember> spans, WallLoad load)
    {
        var (spread, weight) = (load.Spread, load.Force.In(_seismic));
        if (load.Origin == LoadOrigin.Storey && weight != 0)
        {
            OnBeams.Add(new WallWeight(beam.Id, spread.Part.Start, spread.Part.End, spread.Bias, weight, load.RigidFloor));
        }

        foreach (var span in spans)
        {
            // The end spans also take what lies beyond their joints.
            var plan = span.Start.At.DistanceTo(span.End.At);
            var window = new Interval(span.Place == 0 ? 0 : span.Along, span.Place == beam.Spans.Count - 1 ? beam.Length : span.Along + plan);
            if (spread.Within(window) is not { Fraction: > 0 } portion) continue;

            if (load.AtSupports)
            {
                AddAtEnds(span, portion.Fraction * load.Force, Math.Clamp((portion.At - span.Along) / plan, 0, 1));
                continue;
            }

            var part = spread.Part.Clamp(window);
            var bias = Math.Clamp(Math.Round(3 * (portion.At - part.Start) / part.Length - 1, 6), 0, 1);
            var (start, end) = (Along(part.Start), Along(part.End));
            if (end - start < Tolerances.Snap) (start, bias) = (end = Math.Clamp((start + end) / 2, Tolerances.Rounding, span.Length - Tolerances.Rounding), 0.5);

            double[] torques = [.. _seismic.Factors.Select((_, loadCase) => portion.Fraction * load.Moment(loadCase))];
            Merge(_loads[span.Id], new SpanLoad(start, end, bias, (portion.Fraction * load.Force).ByCase, Array.Exists(torques, torque => torque != 0) ? torques : []));

            double Along(double position) => Math.Clamp(Math.Round((position - span.Along) / plan * span.Length, 7), 0, span.Length);
        }
    }

    private void AddAtEnds(ModelMember span, CaseLoad force, double lever)
    {
        var (toEnd, end) = (span.Start.Support == EndSupport.Free ? 1 : span.End.Support == EndSupport.Free ? 0 : lever, span.Length);
        Merge(_loads[span.Id], new SpanLoad(0, 0, 0.5, ((1 - toEnd) * force).ByCase, []));
        Merge(_loads[span.Id], new SpanLoad(end, end, 0.5, (toEnd * force).ByCase, []));
    }

    private static void Merge(List<SpanLoad> loads, SpanLoad load)
    {
        var index = loads.FindIndex(other => (other.Start, other.End, other.Bias) == (load.Start, load.End, load.Bias));
        if (index < 0) loads.Add(load);
        else loads[index] = load with { Forces = Sum(loads[index].Forces, load.Forces), Torques = Sum(loads[index].Torques, load.Torques) };

        static IReadOnlyList<double> Sum(IReadOnlyList<double> a, IReadOnlyList<double> b) =>
            a.Count == 0 ? b : b.Count == 0 ? a : [.. a.Zip(b, (first, second) => first + second)];
    }
}
