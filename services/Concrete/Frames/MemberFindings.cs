using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Frames;

/// <summary>What the design of one member finds. Members are designed side by side, and their findings are then copied out in the model's order.</summary>
internal sealed class MemberFindings(ModelMember member)
{
    private readonly List<BarSet> _bars = [];
    private readonly List<Action<FindingsBuilder>> _notes = [];

    public ModelMember Member => member;

    /// <summary>A column's include those of the joint at its head.</summary>
    public List<Check> Checks { get; } = [];

    private ReinforcedPart Part => member.Kind == MemberKind.Beam ? ReinforcedPart.Beam : ReinforcedPart.Column;

    /// <summary>Keeps the worst trial of each rule, and writes the working of that one alone.</summary>
    public void Add(IEnumerable<Trial> trials) => Checks.AddRange(trials.GroupBy(trial => trial.Rule.Id).Select(alike => Trial.Worst(alike).ToCheck()));

    public void Add(string role, double diameter, int count, double length, bool designed)
    {
        if (count > 0 && length > 0) _bars.Add(new(member.Id, Part, role, diameter, count, length) { Designed = designed });
    }

    /// <param name="over">The stretch of the member that they fill, m.</param>
    /// <param name="length">Of all the pieces of one set, m.</param>
    public void Add(string role, SpacedBars bars, double over, double length, bool designed)
    {
        if (over > 1e-6) _bars.Add(new(member.Id, Part, role, bars.Diameter, over / bars.Spacing, length) { Spacing = bars.Spacing, Designed = designed });
    }

    public void Note(Action<FindingsBuilder> write) => _notes.Add(write);

    public void CopyTo(FindingsBuilder findings)
    {
        foreach (var check in Checks) findings.Add(check);
        foreach (var bars in _bars) findings.Add(bars);
        foreach (var write in _notes) write(findings);
    }
}
