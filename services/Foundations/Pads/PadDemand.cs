using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Pads;

/// <summary>What the two cantilevers of a pad in one direction must carry, for each metre of their width.</summary>
internal sealed class PadDemand
{
    /// <param name="depth">Effective, m. Shear is taken this far from the column.</param>
    public PadDemand(Pad pad, bool along, IReadOnlyList<PadState> states, double depth)
    {
        (Length, Breadth, var column) = along ? (pad.Plan.Length, pad.Plan.Width, pad.Foot.Depth) : (pad.Plan.Width, pad.Plan.Length, pad.Foot.Width);
        IsStubby = (Length - column) / 2 < depth;
        var water = pad.Design.PorePressure * pad.Plan.Area;
        foreach (var (state, _, weight) in states)
        {
            var vertical = state.Forces.N - water;
            var offset = vertical > 0 ? (along ? state.Forces.Mx : state.Forces.My) / vertical : 0;
            for (var side = -1; side <= 1; side += 2)
            {
                // A pad that is pulled up hangs from its column.
                var cantilever = new PadCantilever(vertical, side * offset, Length, (water - weight) / Length);
                var (moment, shear) =
                    (cantilever.Beyond(column / 2, column / 2).Moment / Breadth, Math.Abs(cantilever.Beyond(column / 2 + depth, 0).Shear) / Breadth);
                var strutted = cantilever.Beyond(column / 2, column / 4).Moment / Breadth;
                if (Bottom.Exceeds(moment, state.Seismic)) Bottom.Set(Found(moment, state.Combination, cantilever, column), state.Seismic);
                if (Top.Exceeds(-moment, state.Seismic)) Top.Set(Found(-moment, state.Combination, cantilever, column), state.Seismic);
                if (shear > Shear.Value) Shear = Found(shear, state.Combination, cantilever, column);
                if (strutted > StrutMoment.Value) StrutMoment = Found(strutted, state.Combination, cantilever, column);
            }
        }
    }

    public double Length { get; }

    public double Breadth { get; }

    /// <summary>It stands out less than it is deep, and works as a strut and a tie.</summary>
    public bool IsStubby { get; }

    public MeshDemand Bottom { get; } = new();

    public MeshDemand Top { get; } = new();

    public Peak Shear { get; } = Peak.None;

    /// <summary>About the quarter point of the column.</summary>
    public Peak StrutMoment { get; } = Peak.None;

    /// <summary>kN/m.</summary>
    public double TieForce(MeshLayer layer) => StrutMoment.Value / (0.85 * layer.EffectiveDepth);

    private Peak Found(double value, string combination, PadCantilever cantilever, double column) => new(value, combination)
    {
        Source = working => working
            .Given("V'", cantilever.Vertical, "kN", "foundation.symbol.total-vertical")
            .Given("e", cantilever.Eccentricity, "m", "foundation.symbol.towards-side")
            .Given("w", cantilever.Even / Breadth, "kPa", "foundation.symbol.even-load")
            .Given("L", Length, "m", "foundation.symbol.pad-length")
            .Given("b", Breadth, "m", "foundation.symbol.pad-breadth")
            .Given("c", column, "m", "foundation.symbol.column-side"),
    };
}
