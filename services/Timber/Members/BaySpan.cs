using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>The design span of a bay, and for an overhang the spans behind it.</summary>
internal sealed class BaySpan
{
    /// <summary>The design span over the clear one, which allows for the bearings.</summary>
    private const double BearingAllowance = 1.05;

    private readonly List<PlacedLoads> _behind;
    private readonly PlacedLoads _own;

    public BaySpan(LoadedFloor floor, FloorBay bay, Pitch pitch)
    {
        var behind = floor.Floor.Bays.Where(other => bay.Supports.Count == 1 && other.Supports.Count == 2 && other.Supports.Contains(bay.Supports[0]))
            .ToList();
        (_own, _behind) = (new(floor, bay), behind.ConvertAll(other => new PlacedLoads(floor, other)));
        var longest = behind.Select(other => other.Length).Append(bay.BackSpan).Max();
        Span = bay.Supports.Count == 1
            ? new MemberSpan(bay.Length / pitch.PlanRatio, new(bay.BackSpan / pitch.PlanRatio, longest / pitch.PlanRatio))
            : Simple(bay.ClearLength, bay.Length, pitch);
    }

    public MemberSpan Span { get; }

    public static MemberSpan Simple(double clear, double onAxes, Pitch pitch) => new(Math.Min(BearingAllowance * clear, onAxes) / pitch.PlanRatio);

    /// <summary>The effects of the line and point loads on a member along it, with the shear of those behind an overhang.</summary>
    public PointEffects Placed(TimberMember beam, int loadCase) => _own.OnBeam(beam, loadCase) + new PointEffects(
        0, _behind.Select(other => other.OnBeam(beam with { Span = new(other.Length / beam.Pitch.PlanRatio) }, loadCase).Shear).DefaultIfEmpty().Max(), 0);
}
