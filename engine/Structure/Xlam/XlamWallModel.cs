using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Framing;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Engine.Structure.Xlam;

/// <summary>An X-LAM wall with what it stands on, and the products that can fix it there.</summary>
public sealed class XlamWallModel
{
    /// <summary>Of a pile cap whose height is designed, m.</summary>
    private const double ShallowestCap = 0.6;

    /// <summary>m: the narrowest beam over piles and what it adds to their diameter; from a wall to its anchors; what an outer face loses at corners.</summary>
    private const double NarrowestCap = 0.5, CapEdges = 0.2, AnchorOffset = 0.04, Corners = 0.5;

    private XlamWallModel(CodeEdition edition, Building building, BuildingModel model, ModelWall wall)
    {
        (Wall, Type) = (wall, building.WallTypes[wall.Type]);
        Panel = PanelOf(edition, building, Type);
        var below = model.WallsOf(wall.Storey - 1).FindAll(lower => WallSeats.Standing(wall.Axis, lower.Axis, lower.Reach).Length > 0);
        var tops = below.ConvertAll(lower => ConcreteAtTop(building, lower));
        var footing = building.Foundations.Height > 0 ? building.Foundations.Height : ShallowestCap;
        Concrete = wall.Storey == 0 ? Base(building, building.Foundations.NewConcrete(), footing)
            : tops.Contains(null) ? null
            : tops.MinBy(top => top!.Depth * top.Concrete.BondStrength);
        IsOnMasonry = Concrete is not null && wall.Storey == TopStorey.Of(building);
        AnchorEdge = wall.Storey == 0 ? EdgeOf(building.Foundations, wall.Thickness)
            : IsOnMasonry ? below.Min(lower => EdgeOf(model, lower, wall))
            : double.PositiveInfinity;
        IsSeated = Concrete is not null || (below.Count > 0 && below.All(lower => Is(building, lower)));
        BearingWidth = below.Select(lower => 1000 * lower.Thickness).Append(Panel.Layers.Thickness).Min();
        HoldDowns = Products(Concrete is null ? ConnectorKind.Strap : ConnectorKind.HoldDown);
        Brackets = Products(Concrete is null ? ConnectorKind.FloorBracket : ConnectorKind.Bracket);
        HeadBrackets = Products(ConnectorKind.FloorBracket);
        Screws = [.. ScrewJoint.Choices(building.Catalogue, Options.Screw).Select(screw => ScrewJoint.HalfLap(screw.Key, screw.Value, Panel))];

        List<ConnectorStrength> Products(ConnectorKind kind)
        {
            var anchored = kind == ConnectorKind.HoldDown ? UnderHoldDowns : Concrete;
            var all = XlamCatalogue.Connectors(building.Catalogue).Where(product => product.Value.Kind == kind)
                .OrderBy(product => product.Key, StringComparer.Ordinal).Select(product => new ConnectorStrength(product.Key, product.Value, Panel, anchored));
            return all.Where(product => Options.Connectors.Contains(product.Name)).ToList() is [_, ..] named ? named : [.. all];
        }
    }

    public ModelWall Wall { get; }

    public WallType Type { get; }

    public XlamPanel Panel { get; }

    public XlamWall Options => (XlamWall)Panel.Options;

    /// <summary>Under it; null if it stands on a floor.</summary>
    public AnchorBase? Concrete { get; }

    /// <summary>It is in a top storey, on the ring beam of a building that stands already.</summary>
    public bool IsOnMasonry { get; }

    /// <summary>What holds the anchors of its hold-downs. Null too on masonry, where each has a bar that is grouted down into the wall.</summary>
    public AnchorBase? UnderHoldDowns => IsOnMasonry ? null : Concrete;

    /// <summary>It stands wholly on concrete, or wholly over X-LAM.</summary>
    public bool IsSeated { get; }

    /// <summary>kc,90 of what it bears on: a sill, or a floor.</summary>
    public double BearingFactor => Concrete is null ? XlamPanel.PanelBearing : XlamPanel.SillBearing;

    /// <summary>Its thickness or that of the wall below, mm.</summary>
    public double BearingWidth { get; }

    /// <summary>One face looks outdoors from end to end, so a fire reaches only the other.</summary>
    public bool IsOuter => Wall.OuterFaceLength >= Wall.Length - Corners;

    /// <summary>From the anchors beside its inner face to the nearest edge of its foundation or an old ring beam, m; otherwise infinite.</summary>
    public double AnchorEdge { get; }

    public IReadOnlyList<ConnectorStrength> HoldDowns { get; }

    public IReadOnlyList<ConnectorStrength> Brackets { get; }

    public IReadOnlyList<ConnectorStrength> HeadBrackets { get; }

    public IReadOnlyList<ScrewJoint> Screws { get; }

    public static bool Is(Building building, ModelLine line) =>
        line is ModelWall && building.Materials[building.WallTypes[line.Type].Material] is TimberMaterial;

    /// <summary>More than its ends do.</summary>
    public static bool LooksOutdoors(ModelWall wall) => wall.OuterFaceLength > 2 * wall.Thickness;

    public static List<XlamWallModel> All(CodeEdition edition, Building building, BuildingModel model) =>
        [.. model.Walls.Where(wall => Is(building, wall)).Select(wall => new XlamWallModel(edition, building, model, wall))];

    public static XlamPanel PanelOf(CodeEdition edition, Building building, WallType type) =>
        new(edition, building, type.Material, type.Thickness, type.Xlam ?? new());

    /// <summary>The ring beam of a wall or a beam, or the thing itself; null if that is not concrete.</summary>
    public static AnchorBase? ConcreteAtTop(Building building, ModelLine line) => line switch
    {
        ModelBeam beam => Base(building, building.MemberTypes[beam.Type].Material, beam.Depth),
        _ when building.WallTypes[line.Type].RingBeam is { } ring => Base(building, ring.Material, ring.Depth),
        _ => Base(building, building.WallTypes[line.Type].Material, ((ModelWall)line).Height),
    };

    /// <summary>A rigid floor carries the ring beam on inwards, so that only its outer edge is free.</summary>
    private static double EdgeOf(BuildingModel model, ModelWall lower, ModelWall wall)
    {
        var inner = (lower.Thickness - wall.Thickness) / 2 - AnchorOffset - Math.Abs(lower.Axis.Offset(wall.Axis.At(wall.Length / 2)));
        var isFloored = model.DecksOf(lower.Storey).Exists(deck => deck.Diaphragm == Diaphragm.Rigid && deck.Shape.Beside(lower.Axis, lower.Reach).Count > 0);
        return isFloored && inner > 0 ? inner + wall.Thickness + 2 * AnchorOffset : inner;
    }

    private static double EdgeOf(Foundation footing, double thickness)
    {
        if (footing.Kind == FoundationKind.Raft) return (footing.Overhang ?? FootingSizes.UsualRaftOverhang) + thickness + AnchorOffset;

        var width = footing.Width > 0 ? footing.Width : Math.Max(NarrowestCap, (footing.Piles?.Diameter ?? 0) + CapEdges);
        return (width - thickness) / 2 - AnchorOffset;
    }

    private static AnchorBase? Base(Building building, string material, double depth) =>
        building.Materials[material] is ConcreteMaterial concrete ? new(ConcreteProperties.Of(concrete), depth) : null;
}
