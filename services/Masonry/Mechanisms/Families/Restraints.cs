using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Families;

/// <summary>The forces that ties, stitching bars, floors and vaults put on a strip.</summary>
/// <param name="tiedVaults">The ids of the vaults whose rods take their thrust.</param>
internal sealed class Restraints(OldBuilding building, TiePlan plan, IReadOnlySet<string> tiedVaults)
{
    /// <summary>Of a tie below the top of its wall, m. Under a free top, the masonry over the plate must hold the cone.</summary>
    public const double FloorDrop = 0.2, TopDrop = 0.5;

    /// <summary>The least length of a stitching bar beyond the wall that it holds, m.</summary>
    public const double Embedment = 0.4;

    /// <summary>Bars pull out with no warning, so only the top one is fully loaded. This much of each does the same work.</summary>
    private const double BrittleShare = 2.0 / 3;

    /// <summary>fyd of B450C, MPa.</summary>
    private const double BarStrength = 450 / 1.15;

    public OldBuilding Building => building;

    public bool IsTied(ModelWall wall) => plan.Has(wall) && !building.IsSpur(wall);

    /// <summary>The walls whose ties hold a strip. They must do so on both sides of it.</summary>
    public List<ModelWall> TiesOf(Strip strip) => building.IsTable
        ? plan.Has(strip.Wall) ? [strip.Wall] : []
        : [.. strip.Abutments.Round(strip.Part, abutment => IsTied(abutment.Wall))
            .Where(abutment => !abutment.Buttresses).Select(abutment => abutment.Wall)];

    public double TieLevel(Strip strip) => TieLevel(strip, TiesOf(strip));

    public static double TieLevel(Strip strip, IEnumerable<ModelWall> along) =>
        along.Select(wall => wall.Height).Append(strip.Height).Min() - (strip.Above is null ? TopDrop : FloorDrop);

    public double TieForce(Strip strip, TieForce force) => building.IsTable
        ? force(strip.Wall) * strip.Part.Length / strip.Wall.Length
        : strip.Abutments.Share(strip.Part, abutment => IsTied(abutment.Wall) ? force(abutment.Wall) : 0);

    /// <summary>kN for each metre up a junction.</summary>
    public double Stitching(ModelWall wall, Abutment abutment) => !building.IsMasonry(abutment.Wall) ? 0 : new[] { wall, abutment.Wall }
        .Select(stitched => building.TypeOf(stitched).Works.OfType<StitchingBars>().LastOrDefault()).OfType<StitchingBars>()
        .Where(bars => bars.Length >= wall.Thickness + Embedment - 1e-9)
        .Select(bars => BrittleShare * Math.Min(bars.PullOut, Units.BarForce(Units.BarArea(bars.Diameter), BarStrength)) / bars.Spacing)
        .DefaultIfEmpty().Max();

    public IEnumerable<BlockLoad> Stitches(Strip strip)
    {
        const int lumps = 8;
        var force = strip.Abutments.Share(strip.Part, abutment => Stitching(strip.Wall, abutment)) * strip.Height / lumps;
        return force == 0 ? [] : Decks.Samples(new(0, strip.Height), lumps).Select(level => new BlockLoad(0, level) { Tie = force });
    }

    /// <summary>What its own storey puts on it. A vault bears at its springing, and not on the top.</summary>
    public List<BlockLoad> FloorLoads(Strip strip)
    {
        var (loads, left, x) = (new List<BlockLoad>(), strip.OnTop, strip.TopX);
        foreach (var push in strip.Pushes)
        {
            var length = push.Part.Overlap(strip.Part);
            var weight = Math.Min(left, push.Weight * length);
            var thrust = tiedVaults.Contains(push.Floor.Id) ? 0 : push.Side * strip.Side * push.Thrust * length;
            loads.Add(new(x, Math.Max(0, strip.Height - (push.Drop ?? 0))) { Weight = weight, Thrust = thrust });
            left -= weight;
        }

        return [.. loads, new(x, strip.Height) { Weight = left }];
    }
}
