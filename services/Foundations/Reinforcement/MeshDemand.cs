using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>One direction on one face of a pad or a raft. "Along" is its length.</summary>
internal sealed record MeshPlace(bool Bottom, bool Along, CheckRule Bending, string Role)
{
    private const string Clause = "NTC 4.1.2.3.4.2, 7.2.5";

    public static IReadOnlyList<MeshPlace> All { get; } =
    [
        new(true, true, new("foundation.bending-bottom-along", CheckKind.Strength, Clause, "kN·m/m"), "foundation.bars.bottom-along"),
        new(true, false, new("foundation.bending-bottom-across", CheckKind.Strength, Clause, "kN·m/m"), "foundation.bars.bottom-across"),
        new(false, true, new("foundation.bending-top-along", CheckKind.Strength, Clause, "kN·m/m"), "foundation.bars.top-along"),
        new(false, false, new("foundation.bending-top-across", CheckKind.Strength, Clause, "kN·m/m"), "foundation.bars.top-across"),
    ];
}

/// <summary>The largest moments that one layer of bars takes, for each metre.</summary>
internal sealed class MeshDemand
{
    public Peak Static { get; private set; } = Peak.None;

    public Peak Seismic { get; private set; } = Peak.None;

    public bool Exceeds(double moment, bool seismic) => moment > (seismic ? Seismic : Static).Value;

    public void Set(Peak peak, bool seismic) => (Static, Seismic) = seismic ? (Static, peak) : (peak, Seismic);
}
