using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Steel;
using static ReconstructionSuite.Engine.Codes.Cost.RetrofitKinds;

namespace ReconstructionSuite.Services.Cost.Measuring.Retrofit;

/// <summary>Jackets, cages and wraps on one column or span. A column's joint is the length above its head's face.</summary>
internal sealed class MemberWorksTakeOff
{
    /// <summary>In diameters, at each end of a bar or a stirrup.</summary>
    private const double Lap = 50, Hook = 10;

    /// <summary>A hole through a floor or a beam, m.</summary>
    private const double Hole = 0.3;

    private readonly ModelMember _member;
    private readonly RetrofitSheet _sheet;
    private readonly MemberType _type, _core;

    public MemberWorksTakeOff(ModelMember member, RetrofitSheet sheet)
    {
        (_member, _sheet, _type) = (member, sheet, sheet.Building.MemberTypes[member.Type]);
        _core = sheet.Building.MemberTypes[_type.MadeFrom ?? member.Type];
    }

    private bool IsColumn => _member.Kind == MemberKind.Column;

    private double Joint => IsColumn ? _member.Length - _member.ClearLength : 0;

    public void Measure()
    {
        foreach (var work in _type.Works)
        {
            if (work is ConcreteJacket jacket) Jacket(jacket);
            else if (work is SteelCage cage) Cage(cage);
            else if (work is FrpWrap wrap) Wrap(wrap);
        }

        _sheet.Refinish(_member.Id, 1, Girth(_core, IsColumn) * (_member.ClearLength + Joint));
    }

    private static double Girth(MemberType section, bool closed) => ((closed ? 2 : 1) * section.Width!.Value) + (2 * section.Depth!.Value);

    private void Jacket(ConcreteJacket jacket)
    {
        var length = _member.ClearLength + (jacket.Joints ? Joint : 0);
        var (concrete, forms) = IsColumn ? (WorkKind.ColumnConcrete, WorkKind.ColumnFormwork) : (WorkKind.BeamConcrete, WorkKind.BeamFormwork);
        _sheet.Add(Roughening, _member.Id, null, length, Girth(_core, IsColumn));
        _sheet.Add(CostGroup.Strengthening, new(concrete, jacket.Material), _member.Id, null, length, (_type.Width * _type.Depth) - (_core.Width * _core.Depth));
        _sheet.Add(forms, _member.Id, null, length, Girth(_type, IsColumn));
        foreach (var bars in new[] { jacket.Bars, jacket.Top, jacket.Bottom }.OfType<CountedBars>())
        {
            var run = jacket.Continuous ? _member.Length + (Lap * bars.Diameter / 1000) : _member.ClearLength;
            _sheet.Add(WorkKind.Bars, _member.Id, bars.Count, run, null, BillArithmetic.BarWeight(bars.Diameter));
            if (jacket.Continuous) _sheet.Add(Drilling, _member.Id, bars.Count, Hole);
        }

        var (count, diameter) = (Math.Ceiling(length / jacket.Stirrups.Spacing), jacket.Stirrups.Diameter);
        _sheet.Add(WorkKind.Bars, _member.Id, count, Girth(_type, true) + (2 * Hook * diameter / 1000), null, BillArithmetic.BarWeight(diameter));
        Holes(jacket.Stirrups.Spacing, jacket.Joints);
    }

    private void Cage(SteelCage cage)
    {
        const double ToKilograms = SteelGrade.Density / 1e6;
        var length = _member.ClearLength + (cage.Joints ? Joint : 0);
        _sheet.Add(FittedSteel, _member.Id, IsColumn ? 4 : 2, length, null, ((2 * cage.Angle) - cage.AngleThickness) * cage.AngleThickness * ToKilograms);
        _sheet.Add(FittedSteel, _member.Id, Math.Ceiling(length / cage.Spacing), Girth(_type, true), null, cage.BattenWidth * cage.BattenThickness * ToKilograms);
        Holes(cage.Spacing, cage.Joints);
    }

    private void Wrap(FrpWrap wrap)
    {
        var (closed, covered) = (wrap.Closed ?? IsColumn, wrap.Strips is { } strips ? Math.Min(1, strips.Width / strips.Spacing) : 1);
        _sheet.Fabric(_member.Id, wrap.Plies, covered, _member.ClearLength, Girth(_type, closed));
        if (wrap.Plies > 0 && closed) Holes(wrap.Strips?.Spacing ?? Hole, throughJoint: false);
        _sheet.Fabric(_member.Id, wrap.JointPlies, 1, Joint, Girth(_type, true));
        if (IsColumn && wrap is { JointPlies: > 0, JointAnchors: true }) _sheet.Add(FrpAnchor, _member.Id, 4);
    }

    /// <summary>What closes round a beam passes through the floor on each side, and what goes round a joint, through its beams.</summary>
    private void Holes(double spacing, bool throughJoint) =>
        _sheet.Add(Drilling, _member.Id, IsColumn ? 4 * Math.Ceiling((throughJoint ? Joint : 0) / spacing) : 2 * Math.Ceiling(_member.ClearLength / spacing), Hole);
}
