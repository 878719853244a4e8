using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Cantilevers;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>The actions on a beam over an opening: the frame's, plus those of the load over it on a simple span, plus the twist of balconies.</summary>
internal sealed class OpeningActions(ConcreteBuilding building, ModelWall wall, WallOpening opening)
{
    /// <summary>The design span over the clear one.</summary>
    private const double SpanFactor = 1.05;

    /// <summary>Of fk: the 0.4 fhd of NTC [7.8.5], with half of fk along the courses and the least γM.</summary>
    private const double StrutShare = 0.1;

    /// <summary>The length of wall beside an opening in which the bars of a ring beam are anchored, m.</summary>
    private const double AnchoringPier = 0.6;

    private readonly IReadOnlyList<OpeningLoad> _loads = building.Loads.OpeningLoads[opening.SpandrelId];

    /// <summary>It is assessed at collapse, where the moments that the piers impose on it under static loads are gone.</summary>
    private bool IsOldRingBeam => building.AsFound && !building.IsConcrete(building.Typed.WallTypes[wall.Type]);

    /// <summary>Of the simple span's moment, once each end that runs on into a pier hogs as much as the middle sags.</summary>
    private double HeldShare => Math.Min(opening.Start, wall.Length - opening.End) >= AnchoringPier ? 0.5 : 1;

    /// <summary>The load within about d of a pier goes straight to it. EN 1992-1-1 6.2.1(8).</summary>
    private double ShearShare => Math.Max(0.6, 1 - 1.5 * building.Typed.WallTypes[wall.Type].RingBeam!.Depth / opening.Width);

    /// <param name="member">Its id in the frame, where it may be absent.</param>
    /// <param name="shearAmplification">On the frame's seismic shear.</param>
    public List<BeamAction> OfMember(string member, double shearAmplification)
    {
        var sections = building.Analysis.Effects.GetValueOrDefault(member, []);
        var ultimate =
            from combination in building.Actions.Combinations(CombinationKind.Ultimate)
            let own = Own(combination)
            from frame in (IsOldRingBeam ? [] : sections).Select(section => DesignActions.Combine(section, combination)).DefaultIfEmpty()
            select Sum(own, frame, 1);
        var shaken = Own(building.Actions.SeismicGravity) with { Elastic = building.StaysElastic };
        return [.. ultimate, .. Seismic(member)
            .Select(action => Sum(shaken, action.Forces, shearAmplification) with { Combination = action.Combination })];
    }

    /// <summary>For a lintel under a ring beam, which carries only the masonry between them.</summary>
    public List<BeamAction> OfOwnWeight() =>
    [
        .. from combination in building.Actions.Combinations(CombinationKind.Ultimate)
           let weight = DesignActions.Combine(_loads, combination, load => load.SelfWeight)
           select new BeamAction(combination.Name, 0, weight / 2, SpanFactor * weight * opening.Width / 8),
    ];

    /// <summary>
    /// The tension, kN, that the masonry spandrel asks of the ring beam as its tie: its largest moment over half of its depth,
    /// and no more than its strut can deliver.
    /// </summary>
    public double TieForce(MasonryProperties masonry)
    {
        var actions = (IsOldRingBeam ? [] : building.Actions.Static(opening.SpandrelId, CombinationKind.Ultimate)).Concat(Seismic(opening.SpandrelId));
        var strongestStrut = StrutShare * Units.MPaToKPa(masonry.CompressiveStrength) * opening.SpandrelDepth * wall.Thickness;
        return Math.Min(strongestStrut, actions.Select(action => Math.Abs(action.Forces.M)).DefaultIfEmpty().Max() / (opening.SpandrelDepth / 2));
    }

    private static BeamAction Sum(BeamAction own, InPlaneForces frame, double amplification) =>
        own with { N = Math.Round(frame.N, 6), V = own.V + amplification * Math.Abs(frame.V), M = own.M + Math.Abs(frame.M) };

    /// <summary>None over masonry that is pushed: the pushover lets its beams yield, and fails them at their limits.</summary>
    private IEnumerable<SectionActions> Seismic(string member) =>
        building.Analysis.Method == AnalysisMethod.Pushover && building.Typed.WallTypes[wall.Type] is { RingBeam: not null } type && !building.IsConcrete(type)
            ? []
            : building.Actions.Seismic(member);

    private BeamAction Own(LoadCombination combination)
    {
        var moment = (IsOldRingBeam ? HeldShare : 1) * SpanFactor * Of(load => load.Moment);
        var shear = (IsOldRingBeam ? ShearShare : 1) * Math.Max(Of(load => load.ShearAtStart), Of(load => load.ShearAtEnd));
        return new(combination.Name, 0, shear, moment, Torque(combination));

        double Of(Func<OpeningLoad, double> quantity) => Math.Abs(DesignActions.Combine(_loads, combination, quantity));
    }

    /// <summary>The piers hold the beam against twisting, and share a balcony's moment by the lever rule.</summary>
    private double Torque(LoadCombination combination)
    {
        var (toStart, toEnd) = (0.0, 0.0);
        foreach (var balcony in building.Model.Balconies.Where(balcony => balcony.Wall == wall.Id && balcony.HeldBy == BalconyFixing.Wall))
        {
            var part = opening.Extent.Clamp(new Interval(balcony.Start, balcony.End));
            var torque = part.Length * BalconyLoads.AboutAxis(building, balcony, wall, combination);
            toEnd += torque * (part.Middle - opening.Start) / opening.Width;
            toStart += torque * (opening.End - part.Middle) / opening.Width;
        }

        return Math.Round(Math.Max(toStart, toEnd), 6);
    }
}
