using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Codes.Steel;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The steel frames on the faces of one wall, as a whole that racks between its two floors. kN and m.</summary>
public sealed class WallSteelFrame
{
    private WallSteelFrame(Building building, CodeEdition edition, ModelWall wall, SteelFrame work, SpacedBars anchors, List<Pier> piers)
    {
        (Wall, Faces, Anchors, Piers) = (wall, work.Faces, anchors, piers);
        var section = SteelSections.Find(work.Profile, building.Catalogue)!;
        var steel = SteelGrade.Of(((SteelMaterial)building.Materials[work.Material]).Grade, section.Flange);
        var resistance = new SectionResistance(section, steel, SectionClass.InBending(section, steel));
        var (rigidity, height) = (Units.MPaToKPa(SteelGrade.ElasticModulus) * section.Iy, wall.Height);

        // Each post is held at both ends by the rails of the bays beside it, which bend in double curvature.
        double[] posts = [.. piers.SelectMany(pier => new[] { pier.Start, pier.End })];
        double[] bays = [double.PositiveInfinity, .. posts.Zip(posts.Skip(1), (from, to) => Math.Max(to - from, section.Height)), double.PositiveInfinity];
        Stiffness = Faces * bays.Zip(bays.Skip(1), (before, after) => 12 * rigidity / (height * height * (height + (1 / ((1 / before) + (1 / after)))))).Sum();

        // Shear takes nothing from the hinges while it is within half its resistance.
        Moment = Math.Min(resistance.MomentY, resistance.ShearZ * bays.Min() / 4);
        AnchoredLength = piers.Sum(pier => pier.Length);
        Masonry = MasonryStrengths.Of((MasonryMaterial)building.Materials[building.WallTypes[wall.Type].Material], edition, seismic: true).DesignCompression;
    }

    public ModelWall Wall { get; }

    public int Faces { get; }

    public SpacedBars Anchors { get; }

    /// <summary>Those that have posts, in order.</summary>
    public IReadOnlyList<Pier> Piers { get; }

    public double Stiffness { get; }

    /// <summary>Of one hinge.</summary>
    public double Moment { get; }

    /// <summary>With a hinge at each end of every post.</summary>
    public double Strength => Faces * 2 * Piers.Count * 2 * Moment / Wall.Height;

    /// <summary>Of a rail. Its anchors count along the piers only.</summary>
    public double AnchoredLength { get; }

    /// <summary>fd, MPa.</summary>
    public double Masonry { get; }

    /// <summary>One anchor as a dowel, by the rule of NTC 7.4.4.5.1 with the masonry's strength for the concrete's.</summary>
    public double Dowel => Units.BarForce(
        Units.BarArea(Anchors.Diameter), Math.Min(1.3 * Math.Sqrt(Masonry * ReinforcedMasonry.SteelStrength), 0.25 * ReinforcedMasonry.SteelStrength));

    /// <summary>The shear flow round the frame is even, so the anchors of the rails stand for those of the posts.</summary>
    public double Anchorage => Faces * AnchoredLength / Anchors.Spacing * Dowel;

    public static SteelFrame? WorkOn(Building building, ModelWall wall) => building.WallTypes[wall.Type].Works.OfType<SteelFrame>().LastOrDefault();

    /// <summary>Null if the wall has no frame, or one that adds nothing.</summary>
    public static WallSteelFrame? Of(Building building, CodeEdition edition, ModelWall wall) =>
        WorkOn(building, wall) is { Anchors: { } anchors } work && wall.Piers.Where(pier => !pier.GravityOnly).ToList() is [_, ..] piers
            ? new(building, edition, wall, work, anchors, piers)
            : null;
}
