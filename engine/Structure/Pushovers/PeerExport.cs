using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Mechanics.Export;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>An analysed building as a problem for another program: the independent check of NTC 10.2.2.</summary>
public static class PeerExport
{
    /// <summary>An iterative eigensolver needs about twice as many freedoms with mass as it is asked for modes.</summary>
    private const int MostModes = 6;

    /// <summary>Of the end of our own curve.</summary>
    private const double Beyond = 1.1;

    /// <param name="push">Null for the periods alone.</param>
    public static PeerProblem Of(string title, AnalysedBuilding analysed, DesignedSteel steel, PushoverCase? push)
    {
        var pushed = push is null ? null : new PushedBuilding(analysed, steel);
        var frame = pushed?.Frame ?? new WallFrame(analysed.Building, analysed.Basis.Code, analysed.Loads, analysed.Analysis.Fixings);
        var pushover = pushed is { Loaded.Stands: true } ? Pushover(pushed, push!) : null;
        string[] remarks =
        [
            title,
            Messages.Text("pushover.export.use"),
            .. analysed.Loads.Model.Floors.Any(floor => floor.IsFlexibleDiaphragm())
                ? [Messages.Text("pushover.export.floors")]
                : Array.Empty<string>(),
            .. pushover is null ? [] : Messages.Text("pushover.export.pushover", push!.Name).Split('|'),
        ];
        var modes = analysed.Analysis.Modes;
        return new PeerProblem(frame.Model, [.. modes.Take(Math.Clamp(modes.Count / 2, 1, MostModes)).Select(mode => mode.Period)], remarks)
        {
            Names = frame.Piers.Select(pier => (pier.Member, pier.Pier.Id)).Concat(frame.Couplings.Select(beam => (beam.Member, beam.Id))).ToDictionary(),
            Pushover = pushover,
        };
    }

    /// <summary>Controlled at one node, as OpenSees is: the mass of the top storey that is nearest to their centre.</summary>
    private static PeerPushover? Pushover(PushedBuilding building, PushoverCase push)
    {
        var (top, end) = (building.BodyOf(push).Control, Beyond * new PushoverRun(building, push).Points[^1].At.Displacement);
        return end == 0 ? null : new PeerPushover(
            building.Frame.Model, building.Laws, building.Gravity, building.Pattern(push), top.Masses.MinBy(mass => mass.Node.At.DistanceTo(top.Centre))!.Node.Index,
            push.IsAlongX() ? Freedom.Ux : Freedom.Uy, (push.Heading.X + push.Heading.Y) * end);
    }
}
