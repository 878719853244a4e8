using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Engine.Codes.Xlam;

/// <summary>A layup made of a timber, with the factors of NTC 2018 §4.4.6.</summary>
public sealed class XlamPanel
{
    /// <summary>kN/m³.</summary>
    public const double UnitWeight = 5;

    /// <summary>kc,90 of EN 1995-1-1 §6.1.5 on a continuous support: of solid timber, and of glued timber.</summary>
    public const double SillBearing = 1.25, PanelBearing = 1.5;

    /// <summary>mm.</summary>
    private const double ThickestBoard = 45;

    /// <param name="thickness">m.</param>
    public XlamPanel(CodeEdition edition, Building building, string material, double thickness, XlamPanels options)
    {
        (Edition, Options, Boards) = (edition, options, TimberProperties.Of((TimberMaterial)building.Materials[material]));
        Name = options.Layup ?? XlamCatalogue.LayupOf(building.Catalogue, thickness)
            ?? throw new ArgumentException("No layup is so thick.", nameof(thickness));
        Layup = XlamCatalogue.Layups(building.Catalogue)[Name];
        (Layers, Turned) = (Stack(firstAlong: true), Stack(firstAlong: false));
        Frk = Layup.Frk ?? (Layers.Plies.Any(ply => !ply.Along && 4 * ply.Thickness > Layup.BoardWidth) ? 0.7 : 1.1);
        GammaM = TimberFactors.GammaM(edition, Boards with { Product = TimberProduct.Glulam });
    }

    public CodeEdition Edition { get; }

    public XlamPanels Options { get; }

    public string Name { get; }

    public Layup Layup { get; }

    public TimberProperties Boards { get; }

    public Laminate Layers { get; }

    /// <summary>As a span across the outer layers sees it.</summary>
    public Laminate Turned { get; }

    public double Frk { get; }

    public double GammaM { get; }

    public WallPanel AsWall => new(Layers, Boards, Layup.BoardWidth);

    /// <summary>Above that of glulam, since rolling shear creeps more.</summary>
    public static double Kdef(int serviceClass) => serviceClass == 1 ? 0.8 : 1;

    public double Kmod(LoadDuration duration) => TimberFactors.Kmod(Edition, Options.ServiceClass, duration);

    public double Design(double characteristic, LoadDuration duration) => Kmod(duration) * characteristic / GammaM;

    public Charring Fire(double zeroStrength, double plasterboard) =>
        new(Options.FireResistance, Layup.CharringRate, zeroStrength, Layup.LayersFallOff, plasterboard);

    private Laminate Stack(bool firstAlong) => new(
    [
        .. from layer in Layup.Layers.Index()
           let along = layer.Index % 2 == 0 == firstAlong
           let boards = (int)Math.Ceiling(layer.Item / ThickestBoard)
           from ply in Enumerable.Repeat(new Ply(layer.Item / boards, along, along ? Boards.E0Mean : 0, along ? Boards.GMean : Layup.GRolling), boards)
           select ply,
    ]);
}
