using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Structure.Planar;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>The works on the body of one wall. Areas are net of its openings.</summary>
/// <param name="stitched">The junctions that another wall has measured.</param>
internal sealed class WallWorksTakeOff(ModelWall wall, HashSet<string> stitched, RetrofitSheet sheet)
{
    /// <summary>The width of plaster that is stripped along a line of works, and the spacing and length of a ring beam's dowels, m.</summary>
    private const double Band = 0.5, DowelSpacing = 1, Dowel = 0.4;

    private readonly WallType _type = sheet.Building.WallTypes[wall.Type];
    private readonly double _area = (wall.NetLength * wall.Height) - wall.Openings.Sum(opening => opening.Width * (opening.Head - opening.Sill));

    /// <summary>Plaster is stripped once, however many works follow.</summary>
    public void Measure()
    {
        var stripped = _type.Works.Select(Measure).ToList();
        sheet.Refinish(wall.Id, 1, Math.Min(2 * _area, stripped.Sum()));
    }

    /// <returns>The plaster that it needs stripped, m².</returns>
    private double Measure(Work work)
    {
        switch (work)
        {
            case Contracts.Projects.Works.Rebuilding repair:
                sheet.Add(RetrofitKinds.Rebuilding, wall.Id, repair.Share, _area, wall.Thickness);
                sheet.Add(CostGroup.SiteWorks, new(Disposal), wall.Id, repair.Share, _area, wall.Thickness);
                return 2 * repair.Share * _area;
            case Contracts.Projects.Works.CrackMesh repair:
                sheet.Add(RetrofitKinds.CrackMesh, wall.Id, 2, repair.Share * _area);
                return 2 * repair.Share * _area;
            case FaceTreatment treatment:
                return Faces(treatment);
            case GroutInjection:
                sheet.Add(CostGroup.Strengthening, WorkItem.Sized(Injection, null, wall.Thickness), wall.Id, null, _area);
                return 2 * _area;
            case ThroughStones stones:
                sheet.Add(stones.TensionOnly ? WallConnector : ThroughStone, wall.Id, stones.PerSquareMetre, _area);
                return 2 * Math.Min(1, stones.PerSquareMetre * Band * Band) * _area;
            case FrpStrips strips:
                return Strips(strips);
            case CamRibbons ribbons:
                sheet.Add(Ribbons, wall.Id, ribbons.Ribbons, _area);
                sheet.Add(RibbonHole, wall.Id, 1 / (ribbons.Pitch * ribbons.Pitch), _area);
                return 2 * _area;
            case FrpBelt belt when wall.OuterFaceLength > Tolerances.Snap:
                sheet.Fabric(wall.Id, belt.Plies, 1, wall.Length, belt.Width);
                return wall.Length * Math.Max(Band, belt.Width);
            case SteelFrame frame:
                return Frame(frame);
            case StitchingBars bars:
                var junctions = wall.Crossings.Count(crossing => crossing.Holds && stitched.Add(crossing.Junction));
                sheet.Add(GroutedBar, wall.Id, junctions * Math.Ceiling(wall.Height / bars.Spacing), bars.Length);
                return junctions * Band * wall.Height;
            case NewRingBeam beam:
                sheet.Demolish(sheet.DemolitionOf(_type), wall.RingBeamId, wall.NetLength, wall.Thickness, beam.Depth);
                sheet.Add(GroutedBar, wall.RingBeamId, Math.Ceiling(wall.NetLength / DowelSpacing), Dowel);
                return 2 * wall.NetLength * Math.Max(Band, beam.Depth);
            default:
                return 0;
        }
    }

    private double Faces(FaceTreatment treatment)
    {
        if (treatment is ReinforcedPlaster) sheet.Add(treatment.Faces == 2 ? PlasterTwoFaces : PlasterOneFace, wall.Id, null, _area);
        else sheet.Add(treatment is ReinforcedRepointing ? Repointing : RetrofitKinds.FibreMesh, wall.Id, treatment.Faces, _area);

        sheet.Add(WallConnector, wall.Id, treatment.Connectors, _area);
        return treatment.Faces * _area;
    }

    private double Strips(FrpStrips strips)
    {
        foreach (var spacing in new[] { strips.VerticalSpacing, strips.HorizontalSpacing }.OfType<double>())
        {
            sheet.Fabric(wall.Id, strips.Plies, strips.Faces, _area / spacing, strips.Width);
        }

        if (strips is { Anchored: true, VerticalSpacing: { } apart })
        {
            sheet.Add(FrpAnchor, wall.Id, 2 * strips.Faces * wall.Piers.Sum(pier => Math.Ceiling(pier.Length / apart)));
        }

        return strips.Faces * _area;
    }

    private double Frame(SteelFrame frame)
    {
        var length = (2 * wall.Length) + wall.Piers.Where(pier => !pier.GravityOnly).Sum(pier => 2 * pier.Height);
        sheet.Profile(wall.Id, frame.Profile, frame.Faces, length);
        if (frame.Anchors is { } anchors) sheet.Add(GroutedBar, wall.Id, frame.Faces * Math.Ceiling(length / anchors.Spacing), wall.Thickness);
        return frame.Faces * Math.Min(_area, Band * length);
    }
}
