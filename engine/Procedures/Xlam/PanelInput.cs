using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Xlam;

internal sealed record LayerInput(double Thickness, double Direction, double? E0 = null, double? E90 = null, double? G = null, double? GRolling = null);

/// <summary>MPa. The defaults are those of C24.</summary>
internal sealed record BoardInput(
    double E0 = 11000, double E90 = 0, double G = 690, double GRolling = 50, double E05 = 7400,
    double Fmk = 24, double Fc0k = 21, double Fvk = 4, double Frk = 1.1, double FvNetK = 5, double FtorK = 2.5);

/// <summary>What a floor strip and a wall have in common.</summary>
internal abstract record PanelInput
{
    public required IReadOnlyList<LayerInput> Layers { get; init; }

    public BoardInput Material { get; init; } = new();

    public double GammaM { get; init; } = 1.45;

    public TimberProperties Boards() => new(
        "", TimberProduct.Glulam, Require.Positive(Material.Fmk, "material.fmk"), 0, Require.Positive(Material.Fc0k, "material.fc0k"), 0,
        Require.Positive(Material.Fvk, "material.fvk"), Require.Positive(Material.E0, "material.e0"), Require.Positive(Material.E05, "material.e05"),
        Require.Positive(Material.G, "material.g"), 0, 0);

    public Laminate Laminate()
    {
        var boards = Boards();
        var (e90, rolling) = (Require.NotNegative(Material.E90, "material.e90"), Require.Positive(Material.GRolling, "material.gRolling"));
        var laminate = new Laminate([.. Layers.Select(Ply)]);
        return laminate.Along > 0 ? laminate : throw new BadInputException("layers", Messages.Get("xlam.input.no-layer", 0));

        Ply Ply(LayerInput layer, int index)
        {
            var path = FormattableString.Invariant($"layers[{index}].");
            var thickness = Require.Between(layer.Thickness, 1, 500, path + "thickness");
            return layer.Direction switch
            {
                0 => new(thickness, true, Require.Positive(layer.E0 ?? boards.E0Mean, path + "e0"), Require.Positive(layer.G ?? boards.GMean, path + "g")),
                90 => new(thickness, false, Require.NotNegative(layer.E90 ?? e90, path + "e90"),
                    Require.Positive(layer.GRolling ?? rolling, path + "gRolling")),
                _ => throw new BadInputException(path + "direction", Messages.Get("procedure.expected.one-of", layer.Direction, "0, 90")),
            };
        }
    }

    public double Design(double characteristic, double kmod) => Require.Positive(kmod, "kmod") * characteristic / Require.Positive(GammaM, "gammaM");
}
