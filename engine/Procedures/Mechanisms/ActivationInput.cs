using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal enum MechanismType { Overturning, Corner, VerticalBending, HorizontalBending, ConfinedArch, Gable }

internal enum Leaf { Outer, Inner }

internal enum LeafMode { Both, OuterOnly }

internal sealed record StoreyInput(double Height, double Thickness, double OpeningRatio = 0);

internal sealed record InnerLeafInput(double Thickness, LeafMode Mode, double? Share = null);

internal sealed record WedgeInput(double Depth, double Thickness, double Count = 1, double? ApexHeight = null);

internal sealed record FrictionInput(
    double CourseHeight, double Overlap, double Thickness, double Count = 1, double Coefficient = SideWall.FrictionCoefficient);

internal sealed record ReturnWallInput(double Height, double Thickness, double Length, LoadInput[]? Loads = null);

internal sealed record LoadInput(
    double X = 0, double Y = 0, double Weight = 0, double UnrestrainedWeight = 0, double Thrust = 0, double Tie = 0, double Angle = 0, Leaf Leaf = Leaf.Outer,
    double Position = 0)
{
    public BlockLoad ToLoad()
    {
        var along = Math.Cos(Units.ToRadians(Angle));
        return new(X, Require.NotNegative(Y, "loads.y"))
        {
            Weight = Require.NotNegative(Weight, "loads.weight"),
            CarriedWeight = Require.NotNegative(UnrestrainedWeight, "loads.unrestrainedWeight"),
            Thrust = Thrust * along,
            Tie = Require.NotNegative(Tie, "loads.tie") * along,
        };
    }
}

/// <summary>A mechanism of any type. Each type reads its own fields.</summary>
internal sealed record ActivationInput(
    MechanismType Type, double? UnitWeight = null, double? Length = null, StoreyInput[]? Storeys = null, LoadInput[]? Loads = null,
    InnerLeafInput? InnerLeaf = null, WedgeInput? Wedge = null, FrictionInput? Friction = null, double? HingeStress = null, double? HingeHeight = null,
    double? Thickness = null, double? BandHeight = null, double[]? Spans = null, BandShape Shape = BandShape.Rectangular, double? ConfinementForce = null,
    ReturnWallInput? ReturnWall = null, double LineWeight = 0, double LineThrust = 0, double MidspanThrust = 0, double? HalfBlockDepth = null,
    double? HalfWidth = null, double? Rise = null, double? HingeAngle = null)
{
    public static double Needed(double? value, string path) => Require.Positive(Require.Given(value, path), path);

    public static void Refuse(bool when, string path, string key)
    {
        if (when) throw new BadInputException(path, Messages.Get(key));
    }

    public double Density() => Needed(UnitWeight, "unitWeight");

    /// <summary>With its leaves, wedges and friction.</summary>
    public RockingWall ToWall()
    {
        Refuse(Storeys is not [_, ..], "storeys", "procedure.missing");
        Refuse(InnerLeaf is null && (Loads ?? []).Any(load => load.Leaf == Leaf.Inner), "innerLeaf", "procedure.missing");
        var share = InnerLeaf?.Mode == LeafMode.OuterOnly
            ? Require.Between(Require.Given(InnerLeaf.Share, "innerLeaf.share"), 0, 1, "innerLeaf.share")
            : (double?)null;
        var inner = InnerLeaf is null ? 0 : Require.Positive(InnerLeaf.Thickness, "innerLeaf.thickness");
        var (tiers, top) = (new List<WallTier>(), 0.0);
        foreach (var storey in Storeys!)
        {
            var (bottom, thickness) = (top, Require.Positive(storey.Thickness, "storeys.thickness"));
            top += Require.Positive(storey.Height, "storeys.height");
            var face = Needed(Length, "length") * storey.Height * (1 - Require.Between(storey.OpeningRatio, 0, 0.99, "storeys.openingRatio"));
            var tier = new WallTier(bottom, top, thickness, [new(bottom, top, Density() * thickness * face)])
            {
                CarriedShare = (share ?? 0) * inner / thickness,
            };
            tiers.Add(tier);
            if (InnerLeaf?.Mode == LeafMode.Both) tiers.Add(tier.Leaf(inner));
        }

        var loads = (Loads ?? []).Select(load => load.Leaf == Leaf.Inner && share is { } passed ? load.ToLoad().PassedOn(passed) : load.ToLoad());
        return new(tiers, [.. loads, .. Wedges(top), new(0, top / 3) { Tie = FrictionForce(top) ?? 0 }]);
    }

    public double? FrictionForce(double height) => Friction is not { } side ? null : Require.Positive(side.Count, "friction.count") * SideWall.Friction(
        height, Require.Positive(side.CourseHeight, "friction.courseHeight"), Require.Positive(side.Overlap, "friction.overlap"),
        Density() * Require.Positive(side.Thickness, "friction.thickness"), Require.Between(side.Coefficient, 0, 2, "friction.coefficient"));

    public double? Setback(RockingWall wall) => HingeStress is null ? null : wall.Setback(Needed(HingeStress, "hingeStress"), Needed(Length, "length"));

    public TopBand ToBand() => new(Needed(Thickness, "thickness"), Needed(BandHeight, "bandHeight"), Density() * Needed(Thickness, "thickness"));

    private BlockLoad[] Wedges(double height) => Wedge is not { } wedge ? [] :
    [
        SideWall.Wedge(
            Storeys![0].Thickness, Require.NotNegative(wedge.Depth, "wedge.depth"), height,
            Require.Between(wedge.ApexHeight ?? height, 0, height + 1e-9, "wedge.apexHeight"),
            Require.Positive(wedge.Count, "wedge.count") * Density() * Require.Positive(wedge.Thickness, "wedge.thickness")),
    ];
}
