using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Steel;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>Toppings, strips and plates on one floor or vault. A length of beams is the floor's area over their spacing.</summary>
internal static class FloorWorksTakeOff
{
    /// <summary>The length of a vault's curve over its span, and the finishes that are taken up, m.</summary>
    private const double Curve = 1.25, Finishes = 0.08;

    public static void Measure(ModelFloor floor, RetrofitSheet sheet)
    {
        var (type, area) = (sheet.Building.FloorTypes[floor.Type], floor.ClearArea / Math.Cos(double.DegreesToRadians(floor.Slope?.Angle ?? 0)));
        var ribs = area / (type.Timber?.Beams.Spacing ?? type.Concrete?.Ribs?.Spacing ?? 1);
        foreach (var work in type.Works)
        {
            switch (work)
            {
                case FloorTopping topping:
                    sheet.Add(CostGroup.Floors, new(WorkKind.SlabConcrete, topping.Material), floor.Id, null, area, null, topping.Thickness);
                    sheet.Add(CostGroup.Floors, new(WorkKind.Connectors), floor.Id, null, ribs, null, FloorTakeOff.PerMetre(topping.Connectors));
                    break;
                case FloorFrp strips:
                    sheet.Fabric(floor.Id, strips.Plies, 1, ribs, strips.Width);
                    break;
                case FloorPlates plates:
                    sheet.Add(FittedSteel, floor.Id, null, ribs, null, plates.Width * plates.Thickness / 1000 * SteelGrade.Density);
                    break;
                case VaultFrp strips:
                    sheet.Fabric(floor.Id, strips.Plies, 1, Curve * area / strips.Spacing, strips.Width);
                    break;
            }
        }

        if (type.Works.Any(work => work is FloorFrp or FloorPlates or VaultFrp { Face: VaultFace.Intrados })) sheet.Refinish(floor.Id, 1, area);
        if (!type.Works.Any(work => work is FloorTopping or VaultFrp { Face: VaultFace.Extrados })) return;

        sheet.Add(CostGroup.SiteWorks, new(RelayFloor), floor.Id, null, area);
        sheet.Add(CostGroup.SiteWorks, new(Disposal), floor.Id, null, area, null, Finishes);
    }
}
