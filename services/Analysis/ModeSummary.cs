using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>The modes as the results keep them.</summary>
internal static class ModeSummary
{
    /// <summary>Shapes are kept for the first modes, and for any other with this share of the mass.</summary>
    private const int ShapesKept = 6;
    private const double SignificantMass = 0.05;

    public static List<VibrationMode> Of(ElasticBuilding building)
    {
        var whole = new Level(building.Frame.Masses);
        return
        [
            .. building.Modes.Select((mode, index) =>
            {
                var (x, y) = (mode.MassRatio(Axis.X), mode.MassRatio(Axis.Y));
                var torsion = Math.Pow(whole.Twist(mode.Shape), 2) * whole.Inertia;
                var summary = new VibrationMode(mode.Period, x, y, torsion, []);
                return index < ShapesKept || Math.Max(x, y) > SignificantMass ? WithShape(summary, building, mode.Shape) : summary;
            }),
        ];
    }

    private static VibrationMode WithShape(VibrationMode summary, ElasticBuilding building, FrameResponse shape)
    {
        var members = building.Frame.Skeleton.Members;
        List<WallMotion> motions =
        [
            .. building.Loads.Model.Walls.Select(
                wall => new WallMotion(wall.Id, building.Frame.MotionAt(wall, 0, shape), building.Frame.MotionAt(wall, wall.Length, shape))),
            .. members.Where(member => member.Member.Beam is not null).GroupBy(member => member.Member.Beam!)
                .Select(beam => new WallMotion(beam.Key, beam.First().Pieces[0].First.Motion(shape), beam.Last().Pieces[^1].Last.Motion(shape))),
        ];
        var heads = members.Where(member => member.Member.Kind == MemberKind.Column)
            .ToDictionary(column => column.Member.Id, column => column.Pieces[0].Last.Motion(shape));
        var scale = 1 / Math.Max(1e-30, motions.SelectMany(motion => new[] { motion.From, motion.To }).Concat(heads.Values).Max(motion => motion.Norm));
        return summary with
        {
            Shape = motions.ConvertAll(motion => new WallMotion(motion.Wall, scale * motion.From, scale * motion.To)),
            Columns = heads.ToDictionary(head => head.Key, head => scale * head.Value),
        };
    }
}
